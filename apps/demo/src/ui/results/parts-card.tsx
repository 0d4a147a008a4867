import type { DatasetEntry } from "pathcast/io";
import { type PartSummary, plotComponents } from "pathcast/plot";
import { useCallback } from "preact/hooks";
import { extent, nextSteps, numberFormat, stepNoun } from "../../format";
import { wholeHistory } from "../../state/drawing";
import { Card } from "../controls/card";
import { Chart, type Draw } from "../controls/chart";
import { FigureTable } from "../controls/figure-table";

export function PartsCard({ parts, entry }: { parts: PartSummary[]; entry: DatasetEntry }) {
  const { series, rowNumbers, percent } = entry;
  const history = wholeHistory.value ? "all" : undefined;
  const draw = useCallback<Draw>(
    (frame) => plotComponents({ series, parts }, { ...frame, history, rowNumbers, percent, height: 200 }),
    [series, parts, history, rowNumbers, percent],
  );
  const noun = stepNoun(series.calendar);
  const rows = parts
    .map((part) => ({
      name: nameOf(part),
      isLevel: part.kind === "level",
      ...figuresOf(Array.from(part.future ?? [])),
    }))
    .filter(({ reach }) => reach > 0)
    .sort((a, b) => Number(b.isLevel) - Number(a.isLevel) || b.reach - a.reach);
  // The other parts must show too, beside a level that may be a thousand times as large.
  const format = numberFormat(
    rows.flatMap(({ figures }) => figures),
    percent,
    rows.at(1)?.reach,
  );
  return (
    <Card
      heading="Why this forecast?"
      lead={
        <>
          It is the sum of these parts. The figures are what each adds to one {noun}, over the{" "}
          {nextSteps(parts[0].future?.length ?? 0, noun)}. Each is drawn on its own scale.
        </>
      }
    >
      <FigureTable
        label="Parts of the forecast"
        headings={["Part", "On average", "Least", "Most"]}
        rows={rows.map(({ name, figures }) => [name, ...figures.map(format)])}
      />
      <Chart draw={draw} />
    </Card>
  );
}

function figuresOf(values: number[]) {
  const [least, most] = extent(values);
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  return { figures: [mean, least, most], reach: Math.max(-least, most) };
}

/** As the chart heads its panels. */
function nameOf({ name, kind }: PartSummary): string {
  if (kind === "calendar") return "Holidays and other dates";
  if (kind === "regressor") return `Effect of ${name}`;
  return (
    name.charAt(0).toUpperCase() +
    name.slice(1) +
    (kind === "season" && !name.includes(" ") ? " pattern" : "")
  );
}
