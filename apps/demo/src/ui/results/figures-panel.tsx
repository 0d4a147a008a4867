import { summarizeForecast } from "pathcast/io";
import { quantilesOf } from "../../bands";
import { numberFormat } from "../../format";
import { levels } from "../../state/drawing";
import type { Shown } from "../../state/forecast";
import { FigureTable } from "../controls/figure-table";

export function FiguresPanel({ shown: { data, entry, forecast } }: { shown: Shown }) {
  const probabilities = quantilesOf(levels.value).filter((probability) => probability !== 0.5);
  const { times, mean, quantiles } = summarizeForecast(entry, forecast, probabilities);
  const columns = [forecast.median(), mean, ...quantiles];
  const headings = ["Median", "Mean", ...probabilities.map(quantileHeading)];
  const format = numberFormat(
    columns.flatMap((column) => Array.from(column)),
    entry.percent,
  );
  return (
    <>
      <p class="lead">
        The percentages are the edges of the bands: the share of the paths below each figure.
      </p>
      <FigureTable
        label="Forecast by step"
        headings={[data.table.labels.time, ...headings]}
        rows={times.map((time, step) => [time, ...columns.map((column) => format(column[step]))])}
      />
    </>
  );
}

function quantileHeading(probability: number): string {
  return `${Number((100 * probability).toFixed(1))}%`;
}
