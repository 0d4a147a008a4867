import { outdated, type Shown } from "../../state/forecast";
import { CampaignCard } from "./campaign-card";
import { Details } from "./details";
import { EffectsCard } from "./effects-card";
import { IncidentsCard } from "./incidents-card";
import { OverviewCard } from "./overview-card";
import { PartsCard } from "./parts-card";
import { PeriodTotals } from "./period-totals";
import { ThresholdCard } from "./threshold-card";
import { TotalCard } from "./total-card";
import { TrackRecordCard } from "./track-record-card";
import { UnexplainedCard } from "./unexplained-card";
import { WhatIfCard } from "./what-if-card";

/** The cards below the chart: first what will happen, then why, then the details. */
export function Results({ shown }: { shown: Shown }) {
  const { data, entry, explanation, overview, run, addsUp, settings } = shown;
  // As a key, it drops what was typed when another series is shown.
  const series = `${data.key} ${entry.id}`;
  return (
    <div class="results" hidden={outdated.value}>
      {overview && <OverviewCard shown={shown} overview={overview} />}
      <PeriodTotals shown={shown} />
      <div class="questions" key={series}>
        {addsUp && <TotalCard shown={shown} />}
        <ThresholdCard shown={shown} />
      </div>
      <TrackRecordCard shown={shown} />
      <WhatIfCard key={`${series} what if`} shown={shown} />
      {explanation ? (
        <>
          <div class="questions found">
            <EffectsCard
              effects={explanation.effects}
              scale={explanation.scale}
              searched={run.holidays !== "none"}
            />
            <IncidentsCard incidents={explanation.incidents} entry={entry} />
          </div>
          <PartsCard parts={explanation.parts} entry={entry} />
        </>
      ) : (
        <UnexplainedCard model={settings.model} />
      )}
      <CampaignCard key={`${series} campaign`} shown={shown} />
      <Details shown={shown} />
    </div>
  );
}
