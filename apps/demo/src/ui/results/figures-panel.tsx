import { summarizeForecast } from "pathcast/io";
import { quantilesOf } from "../../bands";
import { numberFormat } from "../../format";
import { levels } from "../../state/drawing";
import type { Shown } from "../../state/forecast";
import { Scroller } from "../controls/scroller";

export function FiguresPanel({ shown: { data, entry, forecast } }: { shown: Shown }) {
  const probabilities = quantilesOf(levels.value).filter((probability) => probability !== 0.5);
  const { times, mean, quantiles } = summarizeForecast(entry, forecast, probabilities);
  const columns = [forecast.median(), mean, ...quantiles];
  const headings = ["Median", "Mean", ...probabilities.map(quantileHeading)];
  const format = numberFormat(columns.flatMap((column) => Array.from(column)));
  return (
    <>
      <p class="lead">
        The percentages are the edges of the bands: the share of the paths below each figure.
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
                  <td key={headings[index]} class={index === 0 ? "key" : undefined}>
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
  return `${Number((100 * probability).toFixed(1))}%`;
}
