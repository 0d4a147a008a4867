import { useMemo } from "preact/hooks";
import { passes, type Question, TOTAL_LEVEL, totalOf } from "../../answers";
import {
  counted,
  formatChance,
  formatCount,
  formatPercent,
  nextSteps,
  numberFormat,
  stepNoun,
} from "../../format";
import type { Shown } from "../../state/forecast";
import { ask, posed } from "../../state/question";
import { Field } from "../controls/field";
import { NumberField } from "../controls/number-field";
import { Select } from "../controls/select";
import { Histogram } from "./histogram";

interface Props {
  shown: Shown;
  question: Question;
  noun: string;
}

export function Questions({ shown }: { shown: Shown }) {
  if (!posed.value) return null;
  const { question, outcomes } = posed.value;
  const props = { shown, question, noun: stepNoun(shown.data.entry.series.calendar) };
  return (
    <div class="questions">
      <Total {...props} />
      <Chance {...props} outcomes={outcomes} />
    </div>
  );
}

function Total({ shown: { forecast }, question: { steps }, noun }: Props) {
  const { outcomes, median, lower, upper } = useMemo(() => totalOf(forecast, steps), [forecast, steps]);
  const format = numberFormat([lower, upper]);
  return (
    <section class="question card" aria-labelledby="total-heading">
      <h2 id="total-heading">How much in total?</h2>
      <div class="field-row">
        <NumberField
          key={forecast.horizon}
          label="Add up the next"
          unit={`${noun}s`}
          whole={{ min: 1, max: forecast.horizon }}
          value={steps}
          onCommit={(steps) => ask({ steps })}
        />
      </div>
      <div class="answer">
        <output>
          <strong>{format(median)}</strong>{" "}
          <span>
            {formatPercent(TOTAL_LEVEL)} of paths total between {format(lower)} and {format(upper)}
          </span>
        </output>
        <Histogram outcomes={outcomes} marked={(outcome) => outcome >= lower && outcome <= upper} />
      </div>
    </section>
  );
}

function Chance({ question, outcomes, noun }: Props & { outcomes: Float64Array }) {
  const { steps, subject, side, threshold } = question;
  const marked = (outcome: number) => passes(outcome, question);
  const passing = outcomes.filter(marked).length;
  return (
    <section class="question chance card" aria-labelledby="chance-heading">
      <h2 id="chance-heading">Will it pass a threshold?</h2>
      <div class="field-row">
        <Field label="Chance that">
          {(control) => (
            <Select<Question["subject"]>
              {...control}
              value={subject}
              options={[
                ["any", `any ${noun}`],
                ["total", "the total"],
              ]}
              // A threshold that suits one step says nothing of a total.
              onChoose={(subject) => ask({ subject, threshold: undefined })}
            />
          )}
        </Field>
        <Field label="Goes">
          {(control) => (
            <Select<Question["side"]>
              {...control}
              value={side}
              options={[
                ["above", "above"],
                ["below", "below"],
              ]}
              onChoose={(side) => ask({ side })}
            />
          )}
        </Field>
        <NumberField label="Threshold" value={threshold} onCommit={(threshold) => ask({ threshold })} />
      </div>
      <div class="answer">
        <output>
          <strong>{formatChance(passing / outcomes.length)}</strong>{" "}
          <span>
            {formatCount(passing)} of {counted(outcomes.length, "path")} do so in the {nextSteps(steps, noun)}
          </span>
        </output>
        <Histogram outcomes={outcomes} marked={marked} />
      </div>
    </section>
  );
}
