import type { DatasetEntry } from "pathcast/io";
import { type PartSummary, plotComponents } from "pathcast/plot";
import { useCallback } from "preact/hooks";
import { wholeHistory } from "../../state/drawing";
import { Chart, type Draw } from "../controls/chart";

export function PartsCard({
  parts,
  entry: { series, rowNumbers },
}: {
  parts: PartSummary[];
  entry: DatasetEntry;
}) {
  const history = wholeHistory.value ? "all" : undefined;
  const draw = useCallback<Draw>(
    (frame) => plotComponents({ series, parts }, { ...frame, history, rowNumbers, height: 200 }),
    [series, parts, history, rowNumbers],
  );
  return (
    <section class="question card" aria-labelledby="parts-heading">
      <div>
        <h2 id="parts-heading">Why this forecast?</h2>
        <p class="lead">It is the sum of these parts. Each is drawn on its own scale.</p>
      </div>
      <Chart draw={draw} />
    </section>
  );
}
