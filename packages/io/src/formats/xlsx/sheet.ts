import { DAY, formatMoment } from "@pathcast/core/kit";
import { checkLimit } from "../../limits";
import type { Cell } from "../../table/column";
import { type NumberStyle, RichText, type Workbook } from "./workbook";
import { attribute, isTrue, scanXml, type XmlListener } from "./xml";

/** Stands in a cell whose formula no spreadsheet has computed. */
export const UNCOMPUTED = "(formula without a result)";

/** Excel's day numbers of 1970-01-01. */
const EPOCHS = { 1900: 25_569, 1904: 24_107 };

/** Reads the cells of a sheet. Rows and cells need not say where they are: they then follow the one before. */
export class SheetReader implements XmlListener {
  /** For each column, how many more of its numbers are shown as percentages than are not. */
  readonly percentLead: number[] = [];
  /** How many formulas have no result, the result 0, or another. */
  readonly formulas = { empty: 0, zero: 0, other: 0 };
  #finished: Cell[][] = [];
  #row: Cell[] = [];
  #rowNumber = 0;
  #emitted = 0;
  #width = 0;
  #cell = { column: -1, type: "n", style: "plain" as NumberStyle, isFormula: false, value: "" };
  readonly #rich = new RichText();
  readonly #get = { reference: attribute("r"), type: attribute("t"), style: attribute("s") };

  /** With `zerosAreBlank`, a formula's result of 0 is only the place kept for one. With `showsPercent`, 0.3 may be "30%". */
  constructor(
    private readonly workbook: Workbook,
    private readonly zerosAreBlank: boolean,
    private readonly showsPercent = false,
  ) {}

  /** The rows from the first on, in batches. Empty ones are included, so that each keeps its number. */
  *rows(part: string): Generator<Cell[][], void> {
    for (const _ of scanXml(this.workbook.archive.read(part), this)) {
      yield this.#finished;
      this.#finished = [];
    }
  }

  open(name: string, attributes: string): void {
    if (name === "c") {
      const letters = this.#get.reference(attributes)?.toUpperCase() ?? "";
      let column = 0;
      for (const letter of letters) if (letter >= "A") column = 26 * column + letter.charCodeAt(0) - 64;
      this.#cell = {
        column: (column || this.#cell.column + 2) - 1,
        type: this.#get.type(attributes) ?? "n",
        style: this.workbook.styles[Number(this.#get.style(attributes) ?? 0)] ?? "plain",
        isFormula: false,
        value: "",
      };
    } else if (name === "row") {
      this.#rowNumber = Number(this.#get.reference(attributes) ?? this.#rowNumber + 1);
      this.#cell.column = -1;
    } else if (name === "f") this.#cell.isFormula = true;
    else this.#rich.open(name);
  }

  close(name: string, text: string): void {
    if (name === "v") this.#cell.value = text;
    else if (name === "c") this.#store(this.#readCell());
    else if (name === "row" && this.#row.length > 0) {
      if (!(this.#rowNumber > this.#emitted)) throw new Error(`its row ${this.#rowNumber} is out of order`);
      while (++this.#emitted < this.#rowNumber) this.#finished.push(EMPTY_ROW);
      this.#finished.push(this.#row);
      this.#row = [];
    } else this.#rich.close(name, text);
  }

  #store(cell: Cell): void {
    if (cell === "") return;
    const { column, style } = this.#cell;
    this.#width = Math.max(this.#width, column + 1);
    checkLimit("sheetCells", this.#width * this.#rowNumber, "The sheet");
    checkLimit("columns", this.#width);
    checkLimit("rows", this.#rowNumber);
    while (this.#row.length < column) this.#row.push("");
    this.#row[column] = cell;
    if (typeof cell === "number")
      this.percentLead[column] = (this.percentLead[column] ?? 0) + (style === "percent" ? 1 : -1);
  }

  #readCell(): Cell {
    const { type, style, isFormula, value } = this.#cell;
    const inline = this.#rich.take();
    if (isFormula && type !== "str" && type !== "inlineStr") {
      const result = value === "" ? "empty" : type === "n" && Number(value) === 0 ? "zero" : "other";
      this.formulas[result]++;
      if (result === "empty" || (result === "zero" && this.zerosAreBlank)) return UNCOMPUTED;
    }
    if (type === "inlineStr" || value === "") return inline || value;
    if (type === "b") return String(isTrue(value));
    if (type === "e") return "#N/A";
    if (type === "s") {
      const { texts } = this.workbook;
      if (texts.codes[Number(value)] === undefined) throw new Error(`it lacks the shared text ${value}`);
      return texts.at(Number(value));
    }
    const number = type === "n" ? Number(value) : Number.NaN;
    if (Number.isNaN(number)) return value;
    if (style === "percent" && this.showsPercent) return `${Number((100 * number).toPrecision(15))}%`;
    return style === "plain" || style === "percent" ? number : timeOf(number, style, this.workbook.from1904);
  }
}

const EMPTY_ROW: Cell[] = [];

function timeOf(days: number, style: NumberStyle, from1904: boolean): string {
  // A time is stored as a fraction of a day, which is off by up to a millisecond, and more if it was summed.
  const exact = Math.round(days * DAY);
  const second = Math.round(exact / 1000) * 1000;
  const elapsed = Math.abs(exact - second) < 10 ? second : exact;
  if (!(Math.abs(elapsed) < 8e15)) return "(a date out of range)";
  if (elapsed >= 0 && (style === "duration" || elapsed < DAY || (style === "clock" && elapsed === DAY))) {
    const rest = formatMoment({ wall: elapsed % DAY, dateOnly: false }).slice(13);
    if (!(from1904 && style === "date" && elapsed === 0))
      return String(Math.floor(elapsed / 3_600_000)).padStart(2, "0") + rest;
  }
  // Excel counts a 29 February 1900, which never was.
  const wall = elapsed - (from1904 ? EPOCHS[1904] : EPOCHS[1900] - Number(days > 0 && days < 60)) * DAY;
  return formatMoment({ wall, dateOnly: wall % DAY === 0 });
}
