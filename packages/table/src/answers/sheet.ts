// The rows of the output, column by column: the same for the command's files and for `rows()`.
import type { Anomaly } from "@pathcast/auto";
import { type DatasetEntry, entryTimes, type OutputLabels } from "@pathcast/io/rows";
import type { Answer, AnswerPart } from "./answer";
import { changeColumns } from "./change";

/** One column of numbers. */
export interface Column {
  /** Its heading. */
  name: string;
  /** Set for a part of an explanation, which not every series has. */
  kind?: AnswerPart["kind"];
  /** One for each row. */
  values: ArrayLike<number>;
}

/** One series' rows. */
export interface Sheet {
  /** A cell for each id column. */
  key: readonly string[];
  /** Each row's ISO time or whole number. */
  times: readonly (string | number)[];
  /** The numbers. */
  columns: readonly Column[];
}

const ANOMALY_FIGURES = ["value", "expected", "lower", "upper"] as const;

/** `q0.1` and so on. */
export function quantileNames(quantiles: readonly number[]): string[] {
  return quantiles.map((probability) => `q${probability}`);
}

/** The times of an answer's rows. `rows` is how many its model has seen, from which undated rows count on. */
export function answerTimes(entry: DatasetEntry, rows: number, { times, mean }: Answer) {
  return times ?? entryTimes(entry, rows, rows + mean.length);
}

/** `mean`, the quantiles under `names`, then a change, `chance` and the parts if the answer has them. */
export function answerSheet(
  entry: DatasetEntry,
  rows: number,
  answer: Answer,
  names: readonly string[],
): Sheet {
  const columns: Column[] = [
    { name: "mean", values: answer.mean },
    ...names.map((name, index) => ({ name, values: answer.quantiles[index] })),
    ...(answer.change ? changeColumns(answer.change) : []),
    ...(answer.chance ? [{ name: "chance", values: answer.chance }] : []),
  ];
  for (const part of answer.explanation ?? []) {
    columns.push({
      ...part,
      name: unusedName(
        part.name,
        columns.map(({ name }) => name),
      ),
    });
  }
  return { key: entry.key, times: answerTimes(entry, rows, answer), columns };
}

/** A row for each anomaly. */
export function anomalySheet(entry: DatasetEntry, anomalies: readonly Anomaly[]): Sheet {
  return {
    key: entry.key,
    times: anomalies.map(({ row, time }) => time ?? entryTimes(entry, row, row + 1)[0]),
    columns: ANOMALY_FIGURES.map((name) => ({ name, values: anomalies.map((anomaly) => anomaly[name]) })),
  };
}

const KINDS_IN_ORDER: readonly unknown[] = [
  undefined,
  "observed",
  "level",
  "season",
  "calendar",
  "regressor",
];

/** The headings of every column that any of the sheets has. */
export function figureNames(sheets: readonly Sheet[]): string[] {
  const kinds = new Map(
    sheets.flatMap(({ columns }) => columns.map(({ name, kind }) => [name, kind] as const)),
  );
  const place = (name: string) => {
    const index = KINDS_IN_ORDER.indexOf(kinds.get(name));
    return index < 0 ? KINDS_IN_ORDER.length : index;
  };
  return [...kinds.keys()].sort((one, other) => place(one) - place(other));
}

/** A sheet's values under each heading. A part that the series lacks is 0. */
export function figuresOf({ times, columns }: Sheet, names: readonly string[]): ArrayLike<number>[] {
  return names.map(
    (name) => columns.find((column) => column.name === name)?.values ?? new Float64Array(times.length),
  );
}

/** The headings of the id and time columns, which give way to those of the numbers. */
export function leadingNames({ id, time }: OutputLabels, figures: readonly string[]): string[] {
  return [...id, time].map((name) => unusedName(name, figures));
}

function unusedName(name: string, taken: readonly string[]): string {
  return taken.includes(name) ? unusedName(`${name}_`, taken) : name;
}
