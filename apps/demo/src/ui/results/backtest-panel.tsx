import type { ModelName } from "pathcast";
import { useState } from "preact/hooks";
import { counted, stepNoun } from "../../format";
import { BASELINE_MODEL, DEFAULT_MODEL, MODELS } from "../../models";
import type { Shown } from "../../state/forecast";
import { backtesting } from "../../state/studies";
import { Chips } from "../controls/chips";
import { Failure } from "../controls/job-status";
import { BacktestResults } from "./backtest-results";
import { StudyButton } from "./study-button";

export function BacktestPanel({ shown: { subject, settings, overview } }: { shown: Shown }) {
  const [chosen, setChosen] = useState<ModelName[]>();
  const rivals = MODELS.map(({ name }) => name).filter((name) => name !== BASELINE_MODEL);
  const models = chosen ?? rivals.filter((name) => name === DEFAULT_MODEL || name === settings.model);
  const span = counted(subject.horizon, stepNoun(subject.entry.series.calendar));
  const done = backtesting.done.value;
  return (
    <>
      <p class="lead">
        Each model forecasts {span} from several points in the past, and is scored on what really came next.
        {overview && " This series is scored by itself, without the others."}
      </p>
      <Chips
        legend="Models to set against the baseline, which repeats the last season"
        options={rivals.map((name) => [name, name])}
        chosen={models}
        onChoose={setChosen}
      />
      <StudyButton
        study={backtesting}
        request={{ kind: "backtest", ...subject, models }}
        label="Run the backtest"
        disabled={models.length === 0}
      />
      <Failure job={backtesting.job} heading="Could not run the backtest" />
      {done && <BacktestResults result={done.result} />}
    </>
  );
}
