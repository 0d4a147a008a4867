import { kindOf } from "../cells/kind";
import { tidy } from "../table/column";
import { areFigures } from "./aligned";
import { parseRows } from "./quotes";

/** A delimiter that text does not have, for a file of one column. */
export const NO_DELIMITER = "\u001f";

/** On a tie the comma loses, since it may be a decimal mark. */
const CANDIDATES = ["\t", ";", "|", ","];
const SAMPLE_LINES = 200;

/** The delimiter under which the first lines show the most dates and numbers. A space stands for any run of spaces. */
export function findDelimiter(head: string): string {
  const declared = /^"?sep=(.)"?\W*$/im.exec(head.slice(0, head.indexOf("\n")));
  if (declared) return declared[1];
  const sample = head.split("\n", SAMPLE_LINES).join("\n");
  const split = (delimiter: string) => {
    const { data } = parseRows(sample, delimiter);
    return data.map((row) => row.map(tidy)).filter((row) => row.length > 1 || row[0] !== "");
  };
  const score = (rows: string[][]) =>
    rows.flat().reduce((total, cell) => total + (/number|date/.test(kindOf(cell)) ? cell.length + 1 : 0), 0);

  const whole = split(NO_DELIMITER);
  const splits = CANDIDATES.map(split);
  const scores = splits.map((rows) => score(rows.filter((row) => row.length > 1)));
  const best = scores.indexOf(Math.max(...scores));
  if (CANDIDATES[best] === "," && isOneColumn(splits[best], whole.flat())) return NO_DELIMITER;
  // A comma in the prose above a table, or within its numbers, does not outweigh its spaces.
  const spaced = split(" ").map((row) => row.filter(Boolean));
  const figures = spaced.filter(areFigures);
  const isSpaced = figures.length > spaced.length / 2 && score(figures) > 2 * score(whole);
  if (scores[best] > score(whole) / 2 && !(isSpaced && score(figures) > 2 * scores[best]))
    return CANDIDATES[best];
  if (isSpaced) return " ";
  const isQuoted = /^"[^"]*,[^"]*"$/m.test(sample);
  return (
    CANDIDATES.find((_, index) => splits[index].every((row) => row.length > 1)) ??
    (isQuoted ? "," : NO_DELIMITER)
  );
}

/** Whether the commas in lines such as 12,5 lie within numbers. */
function isOneColumn(rows: string[][], lines: string[]): boolean {
  const first = rows.findIndex((row) => row.some((cell) => kindOf(cell) === "number"));
  if (rows[first - 1]?.length > 1) return false;
  const figures = rows.filter((row) => kindOf(row[0]) === "number" || kindOf(row[0]) === "date");
  if (lines.filter((line) => kindOf(line) === "number").length < Math.max(1, 0.9 * figures.length))
    return false;
  const counts = figures.every(
    (row, index) => row.length > 1 && Number(row[0]) === Number(figures[0][0]) + index,
  );
  return !(counts && figures.length > 2);
}
