import { textWidth } from "../drawing/text";
import { columnFormat } from "../format";
import { type Content, html, type Markup } from "./html";

export interface Column {
  heading: string;
  cells: readonly Content[];
  /** Figures align right, and prose wraps. */
  kind?: "figures" | "prose";
}

export function figures(heading: string, values: readonly number[], format = columnFormat(values)): Column {
  return { heading, cells: values.map((value) => format(value)), kind: "figures" };
}

/** The pixels that a table has in the narrowest window of each layout: 360 and 600 wide. */
const ROOM = { narrow: 310, medium: 500 };
const FONT_PIXELS = 13;
/** A column of names or prose can wrap. It gets room for a short name, and at most for a time with its offset. */
const WRAPPING_PIXELS = { least: 84, most: 200 };

/** The least width of a column's text, if its heading wraps between words. */
function leastWidth({ heading, cells, kind }: Column): number {
  const texts = [...heading.split(" "), ...cells.filter((cell) => typeof cell !== "object").map(String)];
  const widest = texts.reduce((most, text) => Math.max(most, textWidth(text.slice(0, 40), FONT_PIXELS)), 0);
  return kind === "figures"
    ? widest
    : Math.min(Math.max(widest, WRAPPING_PIXELS.least), WRAPPING_PIXELS.most);
}

/**
 * A table whose first column heads its rows. It scrolls inside its frame, by keyboard too. The page
 * has no script, so this works out in which layouts it is too wide, and there its rows fold.
 */
export function table(label: string, columns: readonly Column[], highlighted = -1): Markup {
  const [first, ...rest] = columns;
  const style = ({ kind }: Column) => kind !== "figures" && html` class="${kind ?? "words"}"`;
  const rows = first.cells.map(
    (cell, row) =>
      html`<tr${row === highlighted && html` class="best"`}><th scope="row">${cell}</th>${rest.map(
        (column) => html`<td${style(column)}>${column.cells[row]}</td>`,
      )}</tr>`,
  );
  const headings = columns.map((column) => html`<th scope="col"${style(column)}>${column.heading}</th>`);

  const widths = columns.map(leastWidth);
  const needed = (padding: number) => widths.reduce((total, width) => total + width + padding, 0);
  const folds = needed(40) > ROOM.medium ? " folds-medium" : needed(16) > ROOM.narrow && " folds-narrow";
  const cell =
    Math.ceil(Math.max(0, ...widths.filter((_, index) => index > 0 && columns[index].kind !== "prose"))) + 8;
  return html`<div class="table${folds}" style="--cell:${cell}px" role="group" aria-label="${label}" tabindex="0"><table><thead><tr>${headings}</tr></thead><tbody>${rows}</tbody></table></div>`;
}
