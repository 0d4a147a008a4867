import type { Anomaly } from "pathcast";
import type { DatasetEntry } from "pathcast/io";
import { counted, formatRow, numberFormat, stepNoun } from "../../format";
import { Card } from "../controls/card";
import { FigureTable } from "../controls/figure-table";

const MOST_LISTED = 200;

export function AnomaliesCard({ anomalies, entry }: { anomalies: readonly Anomaly[]; entry: DatasetEntry }) {
  const noun = stepNoun(entry.series.calendar);
  const latest = anomalies.slice(-MOST_LISTED).reverse();
  const format = numberFormat(
    latest.flatMap(({ value, expected }) => [value, expected]),
    entry.percent,
  );
  return (
    <Card
      heading="Anomalies"
      lead={
        <>
          {anomalies.length === 0
            ? `No ${noun} was far from what was expected.`
            : `${counted(anomalies.length, noun)} far from what was expected, ringed on the chart.`}
          {latest.length < anomalies.length && ` These are the latest ${MOST_LISTED}.`}
        </>
      }
    >
      {latest.length > 0 && (
        <FigureTable
          label="Anomalies found"
          headings={["When", "Value", "Expected"]}
          rows={latest.map(({ row, value, expected }) => [
            formatRow(entry, row),
            format(value),
            format(expected),
          ])}
        />
      )}
    </Card>
  );
}
