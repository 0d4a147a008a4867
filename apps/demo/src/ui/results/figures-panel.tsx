import { summarizeForecast } from "pathcast/io";
import { quantilesOf } from "../../bands";
import { numberFormat } from "../../format";
import type { Shown } from "../../state/forecast";
import { levels } from "../../state/settings";
import { Scroller } from "../controls/scroller";

export function FiguresPanel({ shown: { data, forecast } }: { shown: Shown }) {
  const probabilities = quantilesOf(levels.value);
  const { times, mean, quantiles } = summarizeForecast(data.entry, forecast, probabilities);
  const columns = [mean, ...quantiles];
  const headings = ["Mean", ...probabilities.map(quantileHeading)];
  const format = numberFormat(columns.flatMap((column) => Array.from(column)));
  return (
    <>
      <p class="lead">
        Each step's mean and quantiles: a column headed 10% has a tenth of the paths below it.
      </p>
      <Scroller label="Forecast by step">
        <table>
          <thead>
            <tr>
              <th scope="col">{data.table.labels.time}</th>
              {headings.map((heading) => (
                <th key={heading} scope="col">
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {times.map((time, step) => (
              <tr key={time}>
                <th scope="row">{time}</th>
                {columns.map((column, index) => (
                  <td key={headings[index]} class={headings[index] === "Median" ? "key" : undefined}>
                    {format(column[step])}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
    </>
  );
}

function quantileHeading(probability: number): string {
  return probability === 0.5 ? "Median" : `${Number((100 * probability).toFixed(1))}%`;
}
