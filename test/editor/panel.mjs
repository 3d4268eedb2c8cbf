// Works the tour panel of an open workbench, as a user would.

export class Panel {
  constructor(workbench) {
    this.workbench = workbench;
    this.page = workbench.page;
  }

  $(selector) {
    return this.workbench.webview().locator(selector);
  }

  text(selector) {
    return this.$(selector).textContent();
  }

  /** Runs the command on a file, and waits for the picture of the graph of that name. */
  async show(file, graphName, command = 'Cubic: Compute Short Tour') {
    await this.workbench.openFile(file);
    await this.workbench.runCommand(command);
    await this.page.locator('.tab', { hasText: `Tour of ${graphName}` }).waitFor();
    await this.$('#title').filter({ hasText: graphName }).waitFor({ state: 'attached' });
    // An open panel has turned to the graph already, in its last mode and method, which the command then sets.
    await this.$(`#${command.includes('Explain') ? 'explain' : 'tour'}Mode[aria-pressed=true]`).waitFor();
    await this.$('#method:has([value=best]:checked)').waitFor({ state: 'attached' });
    await this.drawn();
  }

  /** The canvas keeps the last graph's picture until the frame after the title changes. */
  async drawn() {
    await this.nextFrames();
    await this.$('#picture[data-drawn][aria-busy=false]').waitFor();
  }

  async waitFor(selector, text) {
    await this.$(selector).filter({ hasText: text }).waitFor();
  }

  /** Waits until every number is in and the picture is painted. Until then the controls move, and a click can miss. */
  async settled() {
    await this.waitFor('#headline', /[Tt]our of (length )?\d/);
    await this.$('#stop').waitFor({ state: 'hidden' });
    await this.$('#picture[aria-busy=false]').waitFor();
    await this.nextFrames();
  }

  nextFrames() {
    return this.$('body').evaluate(async () => {
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    });
  }

  /** Each title of the summary, with its number and its note. */
  async numbers() {
    const cells = await this.$('#numbers div').evaluateAll((all) =>
      all.map((cell) => [...cell.children].map((part) => part.textContent)),
    );
    return Object.fromEntries(cells.map(([title, ...rest]) => [title, rest]));
  }

  legend() {
    return this.$('#legend li').allTextContents();
  }

  /** The names of the vertices that have a ring of that kind. */
  marked(kind) {
    return this.$(`#marks .${kind}`).evaluateAll((rings) => rings.map((ring) => ring.dataset.name));
  }

  /** Finds the vertex, and tells where it is from the picture's corner. */
  async placeOf(name) {
    // Find searches the picture that is up, and does not search again when another comes.
    await this.$('#picture[data-drawn][aria-busy=false]').waitFor();
    await this.$('#find').fill(name);
    await this.$(`#marks .selected[data-name=${JSON.stringify(name)}]`).waitFor();
    await this.nextFrames();
    return this.$('#marks .selected').evaluate((ring) => ({ x: ring.cx.baseVal.value, y: ring.cy.baseVal.value }));
  }

  async placesOf(names) {
    const places = {};
    for (const name of names) places[name] = await this.placeOf(name);
    return places;
  }

  async pointAt({ x, y }) {
    const corner = await this.$('#picture').boundingBox();
    await this.page.mouse.move(corner.x + x, corner.y + y, { steps: 3 });
  }

  async drag(from, to) {
    await this.pointAt(from);
    await this.page.mouse.down();
    await this.pointAt(to);
    await this.page.mouse.up();
  }

  /** How many of the canvas's pixels have exactly that colour. */
  pixelsOf(colour) {
    return this.$('#canvas').evaluate((canvas, hex) => {
      const wanted = [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      let count = 0;
      for (let at = 0; at < data.length; at += 4) {
        if (data[at + 3] === 255 && wanted.every((value, part) => data[at + part] === value)) count++;
      }
      return count;
    }, colour);
  }
}
