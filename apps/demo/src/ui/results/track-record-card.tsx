import type { ScoreRow } from "pathcast";
import type { DatasetEntry } from "pathcast/io";
import { plotTrackRecord } from "pathcast/plot";
import { useCallback } from "preact/hooks";
import { counted, formatLessOrMore, formatPercent, numberFormat, stepNoun } from "../../format";
import type { Shown } from "../../state/forecast";
import { checking } from "../../state/studies";
import type { CheckOutcome } from "../../work/messages";
import { Card } from "../controls/card";
import { Chart, type Draw } from "../controls/chart";
import { Failure } from "../controls/job-status";
import { Notes } from "../controls/notes";
import { Tiles } from "../controls/tiles";
import { StudyButton } from "./study-button";

export function TrackRecordCard({ shown: { basis, entry, overview } }: { shown: Shown }) {
  const record = checking.done.value?.result;
  return (
    <Card
      heading="How far can I trust it?"
      lead="Makes this very forecast from earlier times, and sets it against what happened."
      control={
        <StudyButton study={checking} request={{ kind: "check", ...basis }} label="Check its track record" />
      }
    >
      <Failure job={checking.job} heading="Could not check the forecast" />
      {record?.figures && <PastForecasts record={record} figures={record.figures} entry={entry} />}
      {record && overview && <p class="hint">Over all the series:</p>}
      {record && <Notes notes={record.notes} />}
    </Card>
  );
}

function PastForecasts({
  record,
  figures,
  entry,
}: {
  record: CheckOutcome;
  figures: ScoreRow;
  entry: DatasetEntry;
}) {
  const { folds, level } = record;
  const { series, rowNumbers, percent } = entry;
  const draw = useCallback<Draw>(
    (frame) => plotTrackRecord(series, folds, { ...frame, level, rowNumbers, percent, height: 220 }),
    [series, folds, level, rowNumbers, percent],
  );
  const { count, mae, wape, bias, coverage, versusNaive } = figures;
  const noun = stepNoun(series.calendar);
  const share = numberFormat([0.1], true);
  const known = (figure: number | null | undefined) => figure ?? Number.NaN;
  return (
    <>
      <Tiles
        label="Track record"
        tiles={[
          ["Error", share(known(wape)), `${numberFormat([mae], percent)(mae)} per ${noun}, on average`],
          ["Bias", share(known(bias)), "above 0 is too high"],
          [
            `In the ${formatPercent(level)} range`,
            formatPercent(known(coverage)),
            `of ${counted(count, noun)}`,
          ],
          [
            "Against the baseline",
            formatLessOrMore(known(versusNaive)),
            "error than repeating the last season",
          ],
        ]}
      />
      <Chart draw={draw} />
    </>
  );
}
