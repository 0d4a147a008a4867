// Forecasts that were stored as rows: which column holds what.
import { PathcastError } from "@pathcast/core";
import { describeValue } from "@pathcast/core/kit";
import type { OutputLabels, PlainTable } from "@pathcast/io/rows";

/** The figures of every stored row. */
export interface StoredFigures {
  mean: Float64Array;
  median: Float64Array;
  lower?: Float64Array;
  upper?: Float64Array;
}

export interface StoredColumns {
  /** For each id column of the values, its name here. Absent if the values hold one series, and the forecasts do not name it. */
  id: (string | undefined)[];
  time: string;
  figures: StoredFigures;
  /** The share that the intervals should hold, if their names tell. */
  level?: number;
  /** Those that are neither ids, the time nor figures. */
  others: string[];
}

const QUANTILE = /^q(0|1|0\.\d+)$/;
const FIGURES = ["mean", "median", "lower", "upper", "chance"];

/** `labels` are the names that the table of values has. `isLone` says that it holds one series. */
export function storedColumns(
  table: PlainTable,
  labels: OutputLabels,
  isLone: boolean,
  notes: string[],
): StoredColumns {
  const { columns } = table;
  const lacking = (what: string) =>
    new PathcastError(
      "UNKNOWN_COLUMN",
      `The forecasts have no ${what}. Their columns are ${columns.map(describeValue).join(", ")}.`,
    );
  // A column that is named like a figure was written with _ after its name.
  const find = (name: string) => [`${name}_`, name].find((one) => columns.includes(one));
  const id = labels.id.map((name) => {
    if (find(name) || isLone) return find(name);
    throw lacking(`column ${describeValue(name)}, which tells the series of the values apart`);
  });
  const dated = columns.filter((name) => table.kind(name) === "date");
  const time = find(labels.time) ?? (dated.length === 1 ? dated[0] : undefined);
  if (!time) throw lacking(`column ${describeValue(labels.time)}, which holds the times of the values`);

  const free = columns.filter((name) => name !== time && !id.includes(name));
  const first = (...names: string[]) => names.find((name) => free.includes(name));
  const [medianName, meanName] = [first("median", "q0.5", "mean"), first("mean", "median", "q0.5")];
  if (!medianName || !meanName) throw lacking('column "mean", "median" or "q0.5"');
  if (medianName === meanName)
    notes.push(
      `The forecasts have ${describeValue(meanName)} alone, so it stands for both the mean and the median.`,
    );
  const quantiles = free
    .filter((name) => QUANTILE.test(name))
    .sort((a, b) => probabilityOf(a) - probabilityOf(b));
  const isNamed = first("lower") && first("upper");
  const edges = isNamed
    ? ["lower", "upper"]
    : quantiles.length > 1
      ? [quantiles[0], quantiles[quantiles.length - 1]]
      : [];
  const [lower, upper] = edges.map((name) => table.numbers(name));
  return {
    id,
    time,
    figures: { mean: table.numbers(meanName), median: table.numbers(medianName), lower, upper },
    level: isNamed || !lower ? undefined : probabilityOf(edges[1]) - probabilityOf(edges[0]),
    others: free.filter((name) => !FIGURES.includes(name) && !QUANTILE.test(name)),
  };
}

function probabilityOf(name: string): number {
  return Number(name.slice(1));
}
