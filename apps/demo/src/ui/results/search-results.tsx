import type { ModelOptions } from "pathcast";
import { plotSearch } from "pathcast/plot";
import { useCallback } from "preact/hooks";
import { counted, formatOptions, numberFormat } from "../../format";
import { DEFAULT_MODEL } from "../../models";
import type { SearchOutcome } from "../../work/messages";
import { Chart, type Draw } from "../controls/chart";
import { Scroller } from "../controls/scroller";
import { Warnings } from "../controls/warnings";
import { AdoptButton } from "./adopt-button";

export function SearchResults({ result }: { result: SearchOutcome }) {
  const { candidates, winner, selectionMetric, splits } = result;
  const draw = useCallback<Draw>((frame) => plotSearch(result, { ...frame, height: 200 }), [result]);
  const metric = selectionMetric.toUpperCase();
  const format = numberFormat(candidates.map(({ score }) => score));
  const ranked = [...candidates].sort((a, b) => a.rank - b.rank);
  const best = partsOf(candidates[winner].options);
  // The library's warnings number the candidates that failed, and the table does not.
  const errors = candidates.flatMap(({ error }) => error ?? []);
  const warnings = result.warnings.filter((warning) => !errors.some((error) => warning.includes(error)));
  return (
    <>
      <p class="verdict">
        {best.model} did best with <strong>{best.label}</strong>, over {counted(splits.length, "fold")}.
      </p>
      <Scroller label="Search scores">
        <table>
          <thead>
            <tr>
              <th scope="col">Options</th>
              <th scope="col">{metric}</th>
              <th scope="col">Spread over folds</th>
              <td />
            </tr>
          </thead>
          <tbody>
            {ranked.map(({ options, score, spread, error }) => {
              const parts = partsOf(options);
              return (
                <tr key={parts.label}>
                  <th scope="row" class="wraps">
                    {parts.label}
                  </th>
                  <td class="key">{error ? "failed" : format(score)}</td>
                  <td>{format(spread)}</td>
                  <td>{!error && <AdoptButton {...parts} />}</td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </Scroller>
      <Chart draw={draw} />
      <Warnings warnings={[...errors, ...warnings]} />
    </>
  );
}

/** The period is a setting of the page, and the same for every candidate. */
function partsOf({ model = DEFAULT_MODEL, period: _, ...tuned }: ModelOptions) {
  return { model, tuned, label: formatOptions(tuned) };
}
