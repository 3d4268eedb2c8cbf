import type { Point } from '../../src-core/drawing';
import { byId, element } from './dom';

export interface MenuItem {
  readonly label: string;
  /** The key that does the same. */
  readonly key?: string;
  readonly run: () => void;
}

/** A context menu over the picture. A rule parts its groups. */
export function openMenu(title: string, groups: readonly MenuItem[][], [x, y]: Point, closed: () => void): void {
  const picture = byId('picture');
  const menu = element('div', '', element('p', '', title));
  Object.assign(menu, { id: 'menu', role: 'menu', ariaLabel: title, tabIndex: -1 });
  const buttons: HTMLElement[] = [];
  let isOpen = true;
  const close = (): void => {
    if (!isOpen) return;
    isOpen = false;
    menu.remove();
    closed();
  };
  const leave = (): void => {
    picture.focus({ preventScroll: true });
    close();
  };
  for (const group of groups.filter(({ length }) => length > 0)) {
    menu.append(element('hr', ''));
    for (const { label, key = '', run } of group) {
      const button = element('button', '', element('span', '', label), element('span', 'key', key));
      Object.assign(button, { role: 'menuitem', ariaLabel: label });
      button.addEventListener('pointermove', () => button.focus());
      button.addEventListener('click', () => {
        leave();
        run();
      });
      buttons.push(button);
      menu.append(button);
    }
  }
  menu.addEventListener('contextmenu', (event) => event.preventDefault());
  menu.addEventListener('focusout', ({ relatedTarget }) => {
    if (!menu.contains(relatedTarget as Node | null)) close();
  });
  menu.addEventListener('keydown', (event) => {
    const at = buttons.findIndex((button) => button === document.activeElement);
    const next = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
    if (next !== undefined) buttons.at(next % buttons.length)?.focus();
    else if (event.key === 'Escape' || event.key === 'Tab') leave();
    else return;
    event.preventDefault();
  });
  document.body.append(menu);
  const { left, top } = picture.getBoundingClientRect();
  menu.style.left = `${Math.max(0, Math.min(left + x + 2, innerWidth - menu.offsetWidth - 2))}px`;
  menu.style.top = `${Math.max(0, Math.min(top + y + 2, innerHeight - menu.offsetHeight - 2))}px`;
  buttons[0].focus();
}
