import { IntList } from "./int-list";

/** Text, "" if empty, or a number that the format stored as one and so needs no decimal mark chosen. */
export type Cell = string | number;

/** Marks a stored number among the texts. */
const NUMBER_MARK = "\u0001";
/** A column with more distinct cells than this holds measurements, which are not worth looking up. */
const MOST_SHARED = 1 << 20;

/**
 * A column as one code per row, and each distinct cell once. Everything is kept in typed arrays, so
 * millions of rows cost a few bytes each and no JavaScript heap, and each distinct cell is parsed once.
 */
export class Column {
  /** Whether a workbook shows its numbers as percentages. */
  isPercent = false;
  /** The name of the zone that its times were written in, where the format tells. */
  zone?: string;
  readonly #codes = new IntList();
  readonly #characters = new IntList();
  /** Where each code's characters end. */
  readonly #ends = new IntList();
  /** An open-addressing hash table of codes. */
  #slots = new Uint32Array(16);
  #previous: Cell = "";
  #previousCode = 0;

  constructor(
    readonly name: string,
    emptyRows = 0,
  ) {
    this.#ends.push(0);
    for (let row = 0; row < emptyRows; row++) this.#codes.push(0);
  }

  /** The code of each row. Code 0 is the empty cell. */
  get codes(): Uint8Array | Uint16Array | Uint32Array {
    return this.#codes.items.subarray(0, this.#codes.length);
  }

  /** The number of codes. */
  get size(): number {
    return this.#ends.length;
  }

  push(cell: Cell): void {
    if (cell !== this.#previous) {
      this.#previous = cell;
      this.#previousCode = this.#codeOf(typeof cell === "number" ? NUMBER_MARK + cell : tidy(cell));
    }
    this.#codes.push(this.#previousCode);
  }

  cell(code: number): Cell {
    if (code === 0) return "";
    const characters = this.#characters.items.subarray(this.#ends.items[code - 1], this.#ends.items[code]);
    const text: string = Reflect.apply(String.fromCharCode, undefined, characters);
    return text[0] === NUMBER_MARK ? Number(text.slice(1)) : text;
  }

  /** Whether a cell is a stored number or starts with a digit, found without building its text. */
  startsWithFigure(code: number): boolean {
    const first = code > 0 ? this.#characters.items[this.#ends.items[code - 1]] : 0;
    return first === NUMBER_MARK.charCodeAt(0) || (first >= 48 && first <= 57);
  }

  at(row: number): Cell {
    return this.cell(this.#codes.items[row]);
  }

  /** A column of the same name and rows, with another cell for each code. */
  rewritten(cells: ArrayLike<Cell>): Column {
    const column = new Column(this.name);
    for (const code of this.codes) column.push(cells[code]);
    return column;
  }

  #codeOf(text: string): number {
    if (text === "") return 0;
    const code = this.size;
    if (code <= MOST_SHARED) {
      const slot = this.#slotOf(text);
      if (this.#slots[slot] !== 0) return this.#slots[slot];
      this.#slots[slot] = code;
    }
    for (let index = 0; index < text.length; index++) this.#characters.push(text.charCodeAt(index));
    this.#ends.push(this.#characters.length);
    if (code < MOST_SHARED && 2 * code > this.#slots.length) this.#rehash();
    return code;
  }

  /** The slot that holds the code of `text`, or the free one where it belongs. */
  #slotOf(text: string): number {
    const [slots, ends, characters] = [this.#slots, this.#ends.items, this.#characters.items];
    let hash = 0;
    for (let index = 0; index < text.length; index++) hash = mix(hash, text.charCodeAt(index));
    for (let slot = hash & (slots.length - 1); ; slot = (slot + 1) & (slots.length - 1)) {
      const code = slots[slot];
      if (code === 0) return slot;
      const start = ends[code - 1];
      if (ends[code] - start !== text.length) continue;
      let index = text.length - 1;
      while (index >= 0 && characters[start + index] === text.charCodeAt(index)) index--;
      if (index < 0) return slot;
    }
  }

  #rehash(): void {
    const slots = new Uint32Array(2 * this.#slots.length);
    const [ends, characters] = [this.#ends.items, this.#characters.items];
    for (let code = 1; code < this.size; code++) {
      let hash = 0;
      for (let index = ends[code - 1]; index < ends[code]; index++) hash = mix(hash, characters[index]);
      let slot = hash & (slots.length - 1);
      while (slots[slot] !== 0) slot = (slot + 1) & (slots.length - 1);
      slots[slot] = code;
    }
    this.#slots = slots;
  }
}

function mix(hash: number, character: number): number {
  const product = Math.imul(hash ^ character, 0x9e3779b1);
  return product ^ (product >>> 15);
}

/** A cell without the padding and invisible marks around it, or the ="007" that keeps Excel from reading a number. */
export function tidy(text: string): string {
  const first = text.charCodeAt(0);
  const last = text.charCodeAt(text.length - 1);
  if (first > 32 && first < 127 && first !== 61 && last > 32 && last < 127) return text;
  let [from, to] = [0, text.length];
  while (from < to && PADDING.test(text[from])) from++;
  while (from < to && PADDING.test(text[to - 1])) to--;
  return text.slice(from, to).replace(/^="([^"\p{Cc}]*)"$/u, "$1");
}

const PADDING = /[\s\p{Cc}\u200b\u200e\u200f]/u;
