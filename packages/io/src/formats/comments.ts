import { kindOf } from "../cells/kind";
import { isKnownName } from "../roles/names";
import { tidy } from "../table/column";

/** Starts a comment, but not an order number such as #1001, an error such as #N/A, or a column called #. */
const MARK = /^(?:#(?![\d,;\t|]|(?:N\/A|NV|[A-Z/0]+[!?])(?:[,;\t| ]|$))|\/\/|% |%$)[#/ \t]*/;

export function isMarked(line: string): boolean {
  return MARK.test(line);
}

/**
 * A row that starts like a comment, as it should be read, or undefined if it is one. With the table's
 * `width` it may be the header, as NumPy writes it, or data whose id is a hashtag or "# of visits".
 */
export function uncomment(cells: readonly string[], width: number, isAtTop: boolean): string[] | undefined {
  const first = cells[0].replace(MARK, "");
  const bare = first === "" ? cells.slice(1) : [first, ...cells.slice(1)];
  const filled = bare.map(tidy).filter(Boolean);
  if (bare.length !== width || filled.length < 2) return undefined;
  const hasFigures = filled.some((cell) => /number|date/.test(kindOf(cell)));
  if (!isAtTop) return hasFigures && kindOf(tidy(first)) === "text" ? [...cells] : undefined;
  if (isKnownName(bare[0]) || /^(YY|ID)$/i.test(bare[0]))
    return bare.some((cell) => kindOf(cell) === "date") ? undefined : bare;
  if (filled.some(isKnownName) && !hasFigures) return /^#? ?of /.test(cells[0]) ? [...cells] : bare;
  return hasFigures && filled.length === width && /^#\S+$|^# of /.test(cells[0]) && !first.endsWith(":")
    ? [...cells]
    : undefined;
}
