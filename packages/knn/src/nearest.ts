/** The rows behind one estimate. */
export interface KnnNeighbours {
  /** Indices into the model's series, the most similar first. */
  rows: number[];
  /** Each row's similarity to the row being estimated. */
  similarities: number[];
}

/** The k most similar of the rows offered, the earlier row on a tie: a heap with the worst on top. */
export class Nearest {
  /** A row less similar than this cannot get in. */
  threshold = -Infinity;
  private count = 0;
  private readonly rows: Int32Array;
  private readonly similarities: Float64Array;

  constructor(k: number) {
    this.rows = new Int32Array(k);
    this.similarities = new Float64Array(k);
  }

  clear(): void {
    this.count = 0;
    this.threshold = -Infinity;
  }

  offer(row: number, similarity: number): void {
    if (similarity < this.threshold) return;
    const { rows, similarities } = this;
    if (this.count < rows.length) {
      rows[this.count] = row;
      similarities[this.count++] = similarity;
      if (this.count < rows.length) return;
      for (let slot = (rows.length >> 1) - 1; slot >= 0; slot--)
        this.sink(slot, rows[slot], similarities[slot]);
    } else if (this.isWorse(0, row, similarity)) {
      this.sink(0, row, similarity);
    }
    this.threshold = similarities[0];
  }

  /** The rows kept, in no particular order. The next search overwrites them. */
  kept(): Int32Array {
    return this.rows.subarray(0, this.count);
  }

  ranked(): KnnNeighbours {
    const { rows, similarities } = this;
    const slots = Array.from(this.kept(), (_, slot) => slot).sort(
      (first, second) => similarities[second] - similarities[first] || rows[first] - rows[second],
    );
    return { rows: slots.map((slot) => rows[slot]), similarities: slots.map((slot) => similarities[slot]) };
  }

  /** Whether the row in `slot` ranks below the given one. */
  private isWorse(slot: number, row: number, similarity: number): boolean {
    const held = this.similarities[slot];
    return held < similarity || (held === similarity && this.rows[slot] > row);
  }

  private sink(from: number, row: number, similarity: number): void {
    const { rows, similarities } = this;
    let slot = from;
    for (let child = 2 * slot + 1; child < rows.length; child = 2 * slot + 1) {
      if (child + 1 < rows.length && this.isWorse(child + 1, rows[child], similarities[child])) child++;
      if (!this.isWorse(child, row, similarity)) break;
      rows[slot] = rows[child];
      similarities[slot] = similarities[child];
      slot = child;
    }
    rows[slot] = row;
    similarities[slot] = similarity;
  }
}
