/** An element of the page's own markup, which is in client/panel/page.ts. */
export function byId<Kind extends Element = HTMLElement>(id: string): Kind {
  const found = document.querySelector<Kind>(`#${id}`);
  if (!found) throw new Error(`The page has no #${id}.`);
  return found;
}

/** Strings become text, never markup. */
export function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

export function onClick(id: string, action: () => void): void {
  byId(id).addEventListener('click', () => action());
}

export function onChoice(id: string, action: (value: string) => void): void {
  const select = byId<HTMLSelectElement>(id);
  select.addEventListener('change', () => action(select.value));
}

/** Leaves equal content alone, so that a screen reader does not say it again. */
export function setContent(parent: HTMLElement, ...children: (Node | string)[]): void {
  const next = parent.cloneNode(false) as HTMLElement;
  next.append(...children);
  if (!next.isEqualNode(parent)) parent.replaceChildren(...next.childNodes);
}

/** Each option's value is its index. */
export function setOptions(select: HTMLSelectElement, labels: readonly string[], selected: number): void {
  const unchanged =
    labels.length === select.length && labels.every((label, index) => select.options[index].textContent === label);
  if (!unchanged) {
    select.replaceChildren();
    for (const [index, label] of labels.entries()) select.add(new Option(label, String(index)));
  }
  select.selectedIndex = selected;
}

/** Whether style.css has the page in its narrow form. */
export const isNarrow = (): boolean => innerWidth <= 470;
