import type { Anomaly } from "pathcast";
import { type DatasetEntry, entryTimes } from "pathcast/io";
import { counted, formatTime, numberFormat, stepNoun } from "../../format";
import { Scroller } from "../controls/scroller";

const MOST_LISTED = 200;

export function AnomaliesCard({ anomalies, entry }: { anomalies: readonly Anomaly[]; entry: DatasetEntry }) {
  const { calendar } = entry.series;
  const noun = stepNoun(calendar);
  const latest = anomalies.slice(-MOST_LISTED).reverse();
  const format = numberFormat(latest.flatMap(({ value, expected }) => [value, expected]));
  return (
    <section class="question card" aria-labelledby="anomalies-heading">
      <div>
        <h2 id="anomalies-heading">Anomalies</h2>
        <p class="lead">
          {anomalies.length === 0
            ? `No ${noun} was far from what was expected.`
            : `${counted(anomalies.length, noun)} far from what was expected, ringed on the chart.`}
          {latest.length < anomalies.length && ` These are the latest ${MOST_LISTED}.`}
        </p>
      </div>
      {latest.length > 0 && (
        <Scroller label="Anomalies found">
          <table>
            <thead>
              <tr>
                <th scope="col">When</th>
                <th scope="col">Value</th>
                <th scope="col">Expected</th>
              </tr>
            </thead>
            <tbody>
              {latest.map(({ row, value, expected }) => (
                <tr key={row}>
                  <th scope="row" class="wraps">
                    {formatTime(entryTimes(entry, row, row + 1)[0], calendar)}
                  </th>
                  <td class="key">{format(value)}</td>
                  <td>{format(expected)}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </Scroller>
      )}
    </section>
  );
}
