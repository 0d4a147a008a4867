import type { Answer } from "pathcast";
import { formatPercent, numberFormat, periodName } from "../../format";
import { type Period, periodsFor, TOTAL_LEVEL } from "../../question";
import { askedPeriod } from "../../state/asked";
import { answers, type Shown } from "../../state/forecast";
import { Card } from "../controls/card";
import { Field } from "../controls/field";
import { Select } from "../controls/select";
import { Warnings } from "../controls/warnings";

/** More periods than this are a table's work, which the Code tab gives. */
const MOST_PERIODS = 24;

export function PeriodTotals({ shown }: { shown: Shown }) {
  const totals = answers.value?.totals;
  if (!totals) return null;
  const { period } = totals;
  const periods = periodsFor(shown.entry.series.calendar);
  return (
    <Card
      heading={`How will each ${period} end?`}
      lead={`The likeliest total, and the range that holds ${formatPercent(TOTAL_LEVEL)} of the outcomes.`}
      control={
        <Field label="Totals by">
          {(control) => (
            <Select
              {...control}
              value={askedPeriod.value && periods.includes(askedPeriod.value) ? askedPeriod.value : period}
              options={periods.map((name) => [name, name])}
              onChoose={(chosen) => {
                askedPeriod.value = chosen;
              }}
            />
          )}
        </Field>
      }
    >
      {"answer" in totals ? (
        <PeriodTiles period={period} answer={totals.answer} percent={shown.entry.percent} />
      ) : (
        <Warnings warnings={[totals.refusal]} />
      )}
    </Card>
  );
}

function PeriodTiles({ period, answer, percent }: { period: Period; answer: Answer; percent?: boolean }) {
  const { times = [], quantiles, observed = 0, warnings } = answer;
  const [lower, median, upper] = quantiles;
  const format = numberFormat([...lower, ...upper], percent);
  const largest = Math.max(...upper);
  const percentOf = (value: number) => `${(100 * value) / largest}%`;
  const drawable = largest > 0 && Math.min(observed, ...lower) >= 0;
  return (
    <>
      <ul class="tiles" aria-label={`Totals by ${period}`}>
        {times.slice(0, MOST_PERIODS).map((time, row) => (
          <li key={time}>
            <span>{periodName(period, time)}</span>
            <strong>{format(median[row])}</strong>
            {drawable && (
              <div class="gauge" aria-hidden="true">
                <div class="expected" style={{ width: percentOf(median[row]) }} />
                {row === 0 && <div class="observed" style={{ width: percentOf(observed) }} />}
                <div
                  class="range"
                  style={{ left: percentOf(lower[row]), width: percentOf(upper[row] - lower[row]) }}
                />
              </div>
            )}
            <small>
              {format(lower[row])} to {format(upper[row])}
            </small>
            {row === 0 && observed !== 0 && <small>{format(observed)} so far</small>}
          </li>
        ))}
      </ul>
      {times.length > MOST_PERIODS && (
        <p class="hint">
          These are the first {MOST_PERIODS} of {times.length}.
        </p>
      )}
      <Warnings warnings={warnings} />
    </>
  );
}
