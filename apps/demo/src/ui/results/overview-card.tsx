import { formatCount, formatPercent, nextSteps, numberFormat, stepNoun } from "../../format";
import { isTotal, namedKeys, nameOf } from "../../groups";
import { TOTAL_LEVEL } from "../../question";
import { showSeries } from "../../state/asked";
import type { Shown } from "../../state/forecast";
import type { SeriesTotal } from "../../work/messages";
import { LinkButton } from "../controls/link-button";
import { Scroller } from "../controls/scroller";

const MOST_LISTED = 300;

/** Every series that was forecast together, each total above its members. */
export function OverviewCard({ shown, overview }: { shown: Shown; overview: readonly SeriesTotal[] }) {
  const { entry, forecast, run, addsUp } = shown;
  const listed = overview.slice(0, MOST_LISTED);
  const steps = addsUp ? 1 : forecast.horizon;
  const formatOne = numberFormat(
    listed.flatMap(({ lower, upper }) => [lower / steps, upper / steps]),
    entry.percent,
  );
  const format = (sum: number) => formatOne(sum / steps);
  return (
    <section class="question overview card" aria-labelledby="overview-heading">
      <div>
        <h2 id="overview-heading">All {formatCount(overview.length)} series</h2>
        <p class="lead">
          Each one's {addsUp ? "sum" : "mean"} over the{" "}
          {nextSteps(forecast.horizon, stepNoun(entry.series.calendar))}.
          {run.groups && " The members add up to their totals."} Choose one to see its forecast.
          {listed.length < overview.length && ` These are the first ${MOST_LISTED}.`}
        </p>
      </div>
      <Scroller label="Sums by series">
        <table>
          <thead>
            <tr>
              <th scope="col">Series</th>
              <th scope="col">Expected</th>
              <th scope="col">{formatPercent(TOTAL_LEVEL)} range</th>
            </tr>
          </thead>
          <tbody>
            {listed.map((series) => {
              const { id, keys, mean, lower, upper } = series;
              return (
                <tr
                  key={id}
                  class={isTotal(keys) ? "total" : undefined}
                  aria-current={id === entry.id || undefined}
                >
                  <th scope="row" style={{ "--depth": run.groups ? namedKeys(keys).length : 0 }}>
                    <LinkButton onClick={() => showSeries(id)}>{nameOf(series)}</LinkButton>
                  </th>
                  <td>{format(mean)}</td>
                  <td class="wraps">
                    {format(lower)} to {format(upper)}
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </Scroller>
    </section>
  );
}
