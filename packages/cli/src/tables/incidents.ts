import { formatCsv, type OutputLabels } from "@pathcast/io";
import type { IncidentRow } from "@pathcast/table";
import { incidentNames } from "@pathcast/table/kit";
import type { Output } from "../output/output";
import { roundingFor } from "../terminal/rounding";
import { alignedTable, shortTime } from "../terminal/text";
import { RecordWriter } from "./records";

/** Takes each series' incidents in turn. */
export function openIncidents(out: Output, labels: OutputLabels, format: "table" | "csv" | "json") {
  const names = incidentNames(labels);
  const shown: string[][] = [];
  const writer = format === "table" ? undefined : new RecordWriter(format, labels.id);
  let isEmpty = true;
  return {
    async add(key: readonly string[], rows: readonly IncidentRow[], percent?: boolean): Promise<void> {
      if (rows.length === 0) return;
      isEmpty = false;
      if (writer) return out.write(writer.rows(key, rows));
      const round = roundingFor(
        rows.map(({ value }) => value),
        percent,
      );
      for (const { from, to, count, value, expected, kind } of rows) {
        shown.push([
          ...key,
          shortTime(from),
          shortTime(to),
          String(count),
          round(value),
          round(expected),
          kind,
        ]);
      }
    },
    end(): Promise<void> {
      if (isEmpty) return out.write({ table: "", csv: formatCsv([names]), json: "[]\n" }[format]);
      return out.write(writer ? writer.end() : alignedTable(names, shown));
    },
  };
}
