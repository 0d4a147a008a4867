import { outdated, type Shown } from "../../state/forecast";
import { AnomaliesCard } from "./anomalies-card";
import { Details } from "./details";
import { EffectsCard } from "./effects-card";
import { OverviewCard } from "./overview-card";
import { PartsCard } from "./parts-card";
import { PeriodTotals } from "./period-totals";
import { ThresholdCard } from "./threshold-card";
import { TotalCard } from "./total-card";
import { TrackRecordCard } from "./track-record-card";
import { UnexplainedCard } from "./unexplained-card";

/** The cards below the chart: first what will happen, then why, then the details. */
export function Results({ shown }: { shown: Shown }) {
  const { data, entry, explanation, overview, run, addsUp, settings } = shown;
  return (
    <div class="results" hidden={outdated.value}>
      {overview && <OverviewCard shown={shown} overview={overview} />}
      <PeriodTotals shown={shown} />
      {/* The key drops half-typed text when another series is shown. */}
      <div class="questions" key={`${data.key} ${entry.id}`}>
        {addsUp && <TotalCard shown={shown} />}
        <ThresholdCard shown={shown} />
      </div>
      <TrackRecordCard shown={shown} />
      {explanation ? (
        <>
          <div class="questions found">
            <EffectsCard
              effects={explanation.effects}
              scale={explanation.scale}
              searched={run.holidays !== "none"}
            />
            <AnomaliesCard anomalies={explanation.anomalies} entry={entry} />
          </div>
          <PartsCard parts={explanation.parts} entry={entry} />
        </>
      ) : (
        <UnexplainedCard model={settings.model} />
      )}
      <Details shown={shown} />
    </div>
  );
}
