import { Forecast } from "pathcast";
import { entryTimes } from "pathcast/io";
import { plotForecast } from "pathcast/plot";
import { useCallback } from "preact/hooks";
import { nextSteps, stepNoun } from "../../format";
import { TOTAL_LEVEL } from "../../question";
import type { Shown } from "../../state/forecast";
import { supposing } from "../../state/studies";
import type { WhatIfOutcome, WhatIfRequest } from "../../work/messages";
import { Card } from "../controls/card";
import { Chart, type Draw } from "../controls/chart";
import { Field } from "../controls/field";
import { Failure } from "../controls/job-status";
import { Notes } from "../controls/notes";
import { TextInput } from "../controls/text-input";
import { ChangeTiles } from "./change-tiles";
import { type EventDraft, EventFields, eventOf } from "./event-fields";
import { StudyButton } from "./study-button";
import { useStudyForm } from "./use-study-form";

export function WhatIfCard({ shown }: { shown: Shown }) {
  const { basis, data, entry } = shown;
  const { regressors } = data.table.chosen;
  const { calendar, values } = entry.series;
  const [{ typed, drafts }, edit] = useStudyForm(supposing, {
    typed: new Map<string, string | undefined>(),
    drafts: [] as EventDraft[],
  });
  const changes = [...typed].flatMap(([name, change]) => (change ? [[name, change] as const] : []));
  const request: WhatIfRequest = {
    kind: "whatIf",
    ...basis,
    changes: Object.fromEntries(changes),
    events: drafts.map(eventOf),
  };
  const addEvent = () => {
    const from = String(entryTimes(entry, values.length, values.length + 1)[0]).split("T")[0];
    edit({ drafts: [...drafts, { name: drafts.at(-1)?.name ?? "Campaign", from, to: "", effect: "" }] });
  };
  const outcome = supposing.done.value?.result;
  return (
    <Card
      heading="What if?"
      lead={`${regressors.length > 0 ? "Change a regressor's coming values, or add" : "Add"} an event that the history does not know of. An event without an effect takes that of the past ones of its name.`}
    >
      {regressors.length > 0 && (
        <div class="fields">
          {regressors.map((name) => (
            <Field key={name} label={`Set ${name} to`}>
              {(control) => (
                <TextInput
                  {...control}
                  value={typed.get(name)}
                  placeholder="A value, or +10%"
                  onCommit={(change) => edit({ typed: new Map(typed).set(name, change) })}
                />
              )}
            </Field>
          ))}
        </div>
      )}
      {drafts.map((draft, index) => (
        <EventFields
          key={index}
          draft={draft}
          place={index + 1}
          calendar={calendar}
          onChange={(changed) =>
            edit({ drafts: drafts.flatMap((own) => (own === draft ? (changed ?? []) : own)) })
          }
        />
      ))}
      <div class="study-button">
        <button type="button" class="button" onClick={addEvent}>
          Add an event
        </button>
        <StudyButton
          study={supposing}
          request={request}
          label="See the difference"
          disabled={changes.length + drafts.length === 0}
        />
      </div>
      <Failure job={supposing.job} heading="Could not work it out" />
      {outcome && <Difference outcome={outcome} shown={shown} />}
    </Card>
  );
}

function Difference({ outcome, shown }: { outcome: WhatIfOutcome; shown: Shown }) {
  const { series, rowNumbers, percent } = shown.entry;
  const { differences, total, notes } = outcome;
  const noun = stepNoun(series.calendar);
  const title = `The difference, ${noun} by ${noun}`;
  const draw = useCallback<Draw>(
    (frame) =>
      plotForecast(series, new Forecast(differences), {
        ...frame,
        ...{ title, rowNumbers, percent, history: 0, levels: [TOTAL_LEVEL], height: 160 },
      }),
    [series, differences, title, rowNumbers, percent],
  );
  return (
    <>
      <ChangeTiles
        label="What the changes make"
        names={["As forecast", "With the changes"]}
        span={`the ${nextSteps(differences.horizon, noun)}`}
        total={total}
        shown={shown}
      />
      <Chart draw={draw} />
      <Notes notes={notes} />
    </>
  );
}
