import { Forecast } from "pathcast";
import { plotForecast } from "pathcast/plot";
import { useCallback } from "preact/hooks";
import { counted, stepNoun } from "../../format";
import { byName, isTotal } from "../../groups";
import { TOTAL_LEVEL } from "../../question";
import type { Shown } from "../../state/forecast";
import { measuring } from "../../state/studies";
import { LABELS } from "../../wording";
import type { ImpactOutcome, ImpactRequest } from "../../work/messages";
import { Card } from "../controls/card";
import { Chart, type Draw } from "../controls/chart";
import { Chips } from "../controls/chips";
import { Failure } from "../controls/job-status";
import { Notes } from "../controls/notes";
import { TimeField } from "../controls/time-field";
import { ChangeTiles } from "./change-tiles";
import { StudyButton } from "./study-button";
import { useStudyForm } from "./use-study-form";

const HEADING = "What did a campaign bring?";
/** More series than this are offered only all together. */
const MOST_OFFERED = 30;

export function CampaignCard({ shown }: { shown: Shown }) {
  const { basis, data, entry, keys, run } = shown;
  const [form, edit] = useStudyForm(measuring, { from: "", to: "", controls: [] as string[] });
  if (isTotal(keys))
    return <Card heading={HEADING} lead="Choose a series that is not a total to ask this." />;
  const { calendar } = entry.series;
  const others = data.table.ids.filter((id) => id !== entry.id);
  const isMany = others.length > MOST_OFFERED;
  const controls = isMany && form.controls.length > 0 ? others : form.controls;
  const { horizon: _horizon, pool: _pool, groups: _groups, ...modelling } = run;
  const request: ImpactRequest = {
    kind: "impact",
    file: basis.file,
    id: entry.id,
    options: { from: form.from, to: form.to || undefined, controls, ...modelling },
  };
  const outcome = measuring.done.value?.result;
  return (
    <Card
      heading={HEADING}
      lead="Sets what happened from some time on against what would have happened without it."
    >
      <div class="fields">
        <TimeField
          label={LABELS.from}
          calendar={calendar}
          value={form.from}
          onChange={(from) => edit({ from })}
        />
        <TimeField
          label={LABELS.to}
          hint="if it has"
          calendar={calendar}
          value={form.to}
          onChange={(to) => edit({ to })}
        />
      </div>
      {others.length > 0 && (
        <Chips
          legend={LABELS.controls}
          options={isMany ? [["all", "All the others"]] : others.sort(byName).map((id) => [id, id])}
          chosen={form.controls}
          onChoose={(chosen) => edit({ controls: chosen })}
        />
      )}
      <StudyButton study={measuring} request={request} label="Measure it" disabled={!form.from} />
      <Failure job={measuring.job} heading="Could not measure it" />
      {outcome && <Impact outcome={outcome} shown={shown} />}
    </Card>
  );
}

function Impact({ outcome, shown }: { outcome: ImpactOutcome; shown: Shown }) {
  const { history, actual, expected, total, notes } = outcome;
  const { rowNumbers, percent } = shown.entry;
  const draw = useCallback<Draw>(
    (frame) =>
      plotForecast(history, new Forecast(expected), {
        ...frame,
        ...{ actual, rowNumbers, percent, levels: [TOTAL_LEVEL], height: 200 },
        title: "What would have happened, and what did",
      }),
    [history, expected, actual, rowNumbers, percent],
  );
  return (
    <>
      <ChangeTiles
        label="What it brought"
        names={["Without it", "What happened"]}
        span={counted(total.steps, stepNoun(history.calendar))}
        total={total}
        shown={shown}
      />
      <Chart draw={draw} />
      <Notes notes={notes} />
    </>
  );
}
