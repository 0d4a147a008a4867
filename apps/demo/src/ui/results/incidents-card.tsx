import type { Incident, Sensitivity } from "pathcast";
import type { DatasetEntry } from "pathcast/io";
import { counted, formatRow, numberFormat, stepNoun } from "../../format";
import { sensitivity } from "../../state/asked";
import { Card } from "../controls/card";
import { Field } from "../controls/field";
import { FigureTable } from "../controls/figure-table";
import { type Options, Select } from "../controls/select";

const MOST_LISTED = 200;
const SENSITIVITIES: Options<Sensitivity> = [
  ["low", "Low"],
  ["normal", "Normal"],
  ["high", "High"],
];

export function IncidentsCard({ incidents, entry }: { incidents: readonly Incident[]; entry: DatasetEntry }) {
  const noun = stepNoun(entry.series.calendar);
  const latest = incidents.slice(-MOST_LISTED).reverse();
  const format = numberFormat(
    latest.flatMap(({ value, expected }) => [value, expected]),
    entry.percent,
  );
  const lead =
    incidents.length === 0
      ? `No ${noun} was far from what was expected.`
      : `${counted(incidents.length, "incident")}, with the furthest value of each. Their anomalies are ringed on the chart.`;
  const what = ({ kind, firstRow, lastRow }: Incident) =>
    lastRow > firstRow ? `${kind} of ${counted(lastRow - firstRow + 1, noun)}` : kind;
  return (
    <Card
      heading="Incidents"
      lead={latest.length < incidents.length ? `${lead} These are the latest ${MOST_LISTED}.` : lead}
      control={
        <Field label="Sensitivity">
          {(control) => (
            <Select
              {...control}
              value={sensitivity.value}
              options={SENSITIVITIES}
              onChoose={(chosen) => {
                sensitivity.value = chosen;
              }}
            />
          )}
        </Field>
      }
    >
      {latest.length > 0 && (
        <FigureTable
          label="Incidents found"
          headings={["When", "Value", "Expected"]}
          rows={latest.map((one) => [
            `${formatRow(entry, one.firstRow)}: ${what(one)}`,
            format(one.value),
            format(one.expected),
          ])}
        />
      )}
    </Card>
  );
}
