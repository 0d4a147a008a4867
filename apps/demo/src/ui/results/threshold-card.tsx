import { formatChance, nextSteps, stepNoun } from "../../format";
import { passes, type Threshold } from "../../question";
import { askedThreshold, askThreshold } from "../../state/asked";
import { answers, type Shown } from "../../state/forecast";
import { posed } from "../../state/question";
import { Field } from "../controls/field";
import { NumberField } from "../controls/number-field";
import { Select } from "../controls/select";
import { CrossingTime } from "./crossing-time";
import { Histogram } from "./histogram";

export function ThresholdCard({ shown }: { shown: Shown }) {
  const { forecast, entry, addsUp } = shown;
  if (!posed.value || !answers.value) return null;
  const { threshold, chance, totals } = posed.value;
  // The fields follow the user at once, and the answer when the worker has given it.
  const { steps, subject } = threshold;
  const { side = threshold.side, value = threshold.value } = askedThreshold.value;
  const noun = stepNoun(entry.series.calendar);
  const { chance: byStep, crossing } = answers.value.crossing;
  return (
    <section class="question chance card" aria-labelledby="chance-heading">
      <h2 id="chance-heading">Will it pass a threshold?</h2>
      <div class="field-grid">
        <Field label="Chance that">
          {(control) => (
            <Select<Threshold["subject"]>
              {...control}
              value={subject}
              options={[["any", `any ${noun}`], ...(addsUp ? [["total", "the total"] as const] : [])]}
              // A threshold that suits one step says nothing of a total.
              onChoose={(subject) => askThreshold({ subject, value: undefined })}
            />
          )}
        </Field>
        <NumberField
          key={forecast.horizon}
          label="In the next"
          unit={`${noun}s`}
          whole={{ min: 1, max: forecast.horizon }}
          value={steps}
          onCommit={(steps) => askThreshold({ steps })}
        />
        <Field label="Goes">
          {(control) => (
            <Select<Threshold["side"]>
              {...control}
              value={side}
              options={[
                ["above", "above"],
                ["below", "below"],
              ]}
              onChoose={(side) => askThreshold({ side })}
            />
          )}
        </Field>
        <NumberField
          label="Threshold"
          percent={entry.percent}
          value={value}
          onCommit={(value) => askThreshold({ value })}
        />
      </div>
      <div class="answer">
        <output>
          <strong>{formatChance(chance)}</strong> <span>chance in the {nextSteps(steps, noun)}</span>
        </output>
        {totals ? (
          <Histogram outcomes={totals} marked={(outcome) => passes(outcome, threshold)} />
        ) : (
          <ChanceCurve chance={byStep.subarray(0, steps)} />
        )}
      </div>
      {!totals && crossing && <CrossingTime shown={shown} crossing={crossing} steps={steps} />}
    </section>
  );
}

/** How the chance grows with each step, in a box whose top is certainty. */
function ChanceCurve({ chance }: { chance: Float64Array }) {
  const stairs = Array.from(chance, (share) => `V${1 - share}h1`).join("");
  return (
    <svg class="histogram" viewBox={`0 0 ${chance.length} 1`} preserveAspectRatio="none" aria-hidden="true">
      <rect width={chance.length} height="1" opacity="0.25" />
      <path d={`M0 1${stairs}V1z`} class="marked" />
    </svg>
  );
}
