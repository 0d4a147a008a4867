import type { Incident } from "@pathcast/auto";
import { type DatasetEntry, entryTimes, type OutputLabels } from "@pathcast/io/rows";
import { anomaliesIn, type Histories } from "../groups/findings";
import { leadingNames } from "./sheet";

/** Anomalies that belong together: the ids under the input's own names, then these. */
export interface IncidentRow {
  /** The time of its first anomaly. */
  from: string | number;
  /** The time of its last. */
  to: string | number;
  /** How many anomalies it holds. */
  count: number;
  /** The value that lies furthest from what was expected. */
  value: number;
  /** What was expected there. */
  expected: number;
  /** A spike or a dip came back, or is too recent to tell. A shift stayed, and holds only its first row. */
  kind: "spike" | "dip" | "shift";
  [column: string]: string | number;
}

const FIELDS = ["from", "to", "count", "value", "expected", "kind"];

/** The headings of the rows of incidents. */
export function incidentNames(labels: OutputLabels): string[] {
  return [...leadingNames(labels, FIELDS).slice(0, -1), ...FIELDS];
}

/** One series' incidents, each without its ids. */
export function incidentRows(entry: DatasetEntry, incidents: readonly Incident[]): IncidentRow[] {
  const timeAt = (row: number) => entryTimes(entry, row, row + 1)[0];
  return incidents.map(
    ({ firstRow, lastRow, from = timeAt(firstRow), to = timeAt(lastRow), count, value, expected, kind }) => ({
      from,
      to,
      count,
      value,
      expected,
      kind,
    }),
  );
}

export function withIds(
  rows: readonly IncidentRow[],
  labels: OutputLabels,
  key: readonly (string | number)[],
): IncidentRow[] {
  const names = incidentNames(labels);
  const ids = Object.fromEntries(key.map((cell, column) => [names[column], cell]));
  return rows.map((row) => ({ ...ids, ...row }));
}

/** The model's incidents, on the rows and at the values that happened. */
export function incidentsIn(incidents: readonly Incident[], histories: Histories): Incident[] {
  return incidents.map((incident) => {
    const { firstRow, lastRow, peakRow } = incident;
    const [{ row, value, expected }] = anomaliesIn(
      [{ ...incident, row: peakRow, lower: 0, upper: 0 }],
      histories,
    );
    const skipped = row - peakRow;
    return {
      ...incident,
      firstRow: firstRow + skipped,
      lastRow: lastRow + skipped,
      peakRow: row,
      value,
      expected,
    };
  });
}
