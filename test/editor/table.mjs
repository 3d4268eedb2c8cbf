// Works the viewer of graph files in an open workbench, as a user would.
import { Panel } from './panel.mjs';

export class Table extends Panel {
  /** Clicks the file in the Explorer. */
  async open(name) {
    await this.explorerRow(name).click();
    await this.page.locator('.tab.active', { hasText: name }).waitFor();
  }

  explorerRow(name) {
    return this.page.locator('.explorer-folders-view .monaco-list-row').getByText(name, { exact: true });
  }

  /** The cells of the rows in view. */
  rows() {
    return this.$('#rows .row:not(.late)').evaluateAll((rows) =>
      rows.map((row) => [...row.children].map((cell) => cell.textContent)),
    );
  }

  /** Waits for the picture of the graph of that name, with all its numbers. */
  async showing(name) {
    await this.$('#title').getByText(name, { exact: true }).waitFor();
    await this.drawn();
    await this.settled();
  }
}
