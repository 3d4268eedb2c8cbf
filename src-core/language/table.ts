/** A growing table of 32-bit integers. Millions of rows cost no objects and stay off the JavaScript heap. */
export class Table<Column extends number> {
  rows = 0;
  private cells: Int32Array;

  constructor(private readonly width: number) {
    this.cells = new Int32Array(2 * width);
  }

  /** The new row's number. Its cells are 0. */
  addRow(): number {
    if ((this.rows + 1) * this.width > this.cells.length) {
      const larger = new Int32Array((this.rows + (this.rows >> 1) + 16) * this.width);
      larger.set(this.cells);
      this.cells = larger;
    }
    this.rows++;
    return this.rows - 1;
  }

  get(row: number, column: Column): number {
    return this.cells[row * this.width + column];
  }

  set(row: number, column: Column, value: number): void {
    this.cells[row * this.width + column] = value;
  }
}
