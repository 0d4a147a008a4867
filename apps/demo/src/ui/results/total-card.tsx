import { useMemo } from "preact/hooks";
import { formatPercent, numberFormat, stepNoun } from "../../format";
import { TOTAL_LEVEL } from "../../question";
import { askedSteps } from "../../state/asked";
import type { Shown } from "../../state/forecast";
import { totalSteps } from "../../state/question";
import { NumberField } from "../controls/number-field";
import { Histogram } from "./histogram";

export function TotalCard({ shown: { forecast, entry } }: { shown: Shown }) {
  const steps = totalSteps.value;
  const total = useMemo(() => forecast.sum(0, steps), [forecast, steps]);
  const range = total.interval(TOTAL_LEVEL);
  const [lower, upper] = [range.lower[0], range.upper[0]];
  const format = numberFormat([lower, upper], entry.percent);
  return (
    <section class="question card" aria-labelledby="total-heading">
      <h2 id="total-heading">How much in total?</h2>
      <div class="field-row">
        <NumberField
          key={forecast.horizon}
          label="Add up the next"
          unit={`${stepNoun(entry.series.calendar)}s`}
          whole={{ min: 1, max: forecast.horizon }}
          value={steps}
          onCommit={(typed) => {
            askedSteps.value = typed;
          }}
        />
      </div>
      <div class="answer">
        <output>
          <strong>{format(total.median()[0])}</strong>{" "}
          <span>
            {formatPercent(TOTAL_LEVEL)} of the outcomes lie between {format(lower)} and {format(upper)}
          </span>
        </output>
        <Histogram outcomes={total.paths} marked={(outcome) => outcome >= lower && outcome <= upper} />
      </div>
    </section>
  );
}
