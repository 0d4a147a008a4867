// A track record in sentences.
import type { Calendar } from "@pathcast/core";
import { describeValue, formatCount } from "@pathcast/core/kit";
import type { Fault } from "./evidence";
import type { ScoreRow } from "./types";

/** A series with its figures and faults. */
export interface Judged {
  id: string;
  figures: ScoreRow;
  faults: readonly Fault[];
}

/** A list names this many series, and counts the rest. */
const MOST_NAMED = 10;

/** With a decimal where a whole number would say too little. */
function percent(share: number): string {
  const size = Math.abs(100 * share);
  return `${Number(size.toFixed(size < 1 ? 1 : 0))}%`;
}

/** What a row of the calendar is called: "day", or "row" if it has no such name. */
export function rowName(calendar: Calendar | undefined): string {
  if (calendar?.unit === "month" && calendar.step === 3) return "quarter";
  if (calendar?.step !== 1) return "row";
  return calendar.unit === "businessDay" ? "business day" : calendar.unit;
}

/** "off by 7%, 1% high, and inside the 80% range on 82% of days. …", where `unit` is "day". */
export function describeFigures(
  { mae, wape, bias, coverage, versusNaive }: ScoreRow,
  level: number,
  unit: string,
): string {
  const lean =
    bias === null || percent(bias) === "0%" ? [] : [`${percent(bias)} ${bias > 0 ? "high" : "low"}`];
  const inside =
    coverage === undefined ? [] : [`inside the ${percent(level)} range on ${percent(coverage)} of ${unit}s`];
  const parts = [
    `off by ${wape === null ? `${Number(mae.toPrecision(3))} on average` : percent(wape)}`,
    ...lean,
    ...inside,
  ];
  const last = parts.length > 1 ? `${parts.length > 2 ? "," : ""} and ${parts.pop()}` : "";
  const sentence = `${parts.join(", ")}${last}.`;
  if (typeof versusNaive !== "number") return sentence;
  return `${sentence} That is ${versusNaive.toFixed(2)} times the error of repeating the last season.`;
}

/** The ids, each with what `detail` adds; "" for the one series of a table without ids. */
export function listSeries<Item extends { id: string }>(
  items: readonly Item[],
  detail?: (item: Item) => string,
): string {
  if (items[0].id === "") return detail ? `: ${detail(items[0])}` : "";
  const named = items
    .slice(0, MOST_NAMED)
    .map((item) => describeValue(item.id) + (detail ? ` (${detail(item)})` : ""));
  return `: ${named.join(", ")}${items.length > MOST_NAMED ? ` and ${formatCount(items.length - MOST_NAMED)} more` : ""}`;
}

/** A sentence for each kind of fault, with the worst series first, and for each reason that a figure is undefined. */
export function seriesNotes(series: readonly Judged[], level: number): string[] {
  const bias = ({ figures }: Judged) => Math.abs(figures.bias ?? Infinity);
  const inside = ({ figures }: Judged) => figures.coverage ?? 0;
  const overNaive = ({ figures }: Judged) => figures.versusNaive ?? Infinity;
  const share = (of: (one: Judged) => number) => (one: Judged) =>
    of(one) < Infinity ? percent(of(one)) : "all values were 0";
  const times = (one: Judged) =>
    overNaive(one) < Infinity ? `${overNaive(one).toFixed(2)} times its error` : "which was exact";
  const kinds: [Fault, string, (one: Judged) => number, (one: Judged) => string][] = [
    ["high", "Biased, too high", bias, share(bias)],
    ["low", "Biased, too low", bias, share(bias)],
    ["narrow", `The ${percent(level)} range held too few values`, (one) => -inside(one), share(inside)],
    [
      "wide",
      `The ${percent(level)} range was wider than needed`,
      inside,
      (one) => `it held ${percent(inside(one))}`,
    ],
    ["naive", "No better than the naive forecast, which repeats the last season", overNaive, times],
  ];
  const notes = kinds.flatMap(([fault, heading, severity, detail]) => {
    const faulty = series
      .filter(({ faults }) => faults.includes(fault))
      .sort((a, b) => severity(b) - severity(a) || 0);
    return faulty.length > 0 ? `${heading}${listSeries(faulty, detail)}.` : [];
  });
  const allZero = series.filter(({ figures }) => figures.wape === null || figures.bias === null);
  if (allZero.length > 0)
    notes.push(`No error as a share can be given where every value was 0${listSeries(allZero)}.`);
  const exact = series.filter(({ figures }) => figures.versusNaive === null);
  if (exact.length > 0)
    notes.push(`No ratio to the naive forecast can be given where that had no error${listSeries(exact)}.`);
  return notes;
}
