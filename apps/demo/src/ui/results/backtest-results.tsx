import type { BacktestEntry, BacktestResult, ModelName } from "pathcast";
import { plotBacktest } from "pathcast/plot";
import { useCallback } from "preact/hooks";
import { counted, formatLessOrMore, formatPercent, numberFormat } from "../../format";
import { BASELINE_MODEL } from "../../models";
import { Chart, type Draw } from "../controls/chart";
import { Scroller } from "../controls/scroller";
import { Warnings } from "../controls/warnings";
import { AdoptButton } from "./adopt-button";

export function BacktestResults({ result }: { result: BacktestResult }) {
  const { models, levels, splits } = result;
  const draw = useCallback<Draw>((frame) => plotBacktest(result, { ...frame, height: 200 }), [result]);
  const ranked = [...models].sort((a, b) => a.rank - b.rank);
  const baseline = models.find(({ name }) => name === BASELINE_MODEL);
  const mase = numberFormat([1]);
  const crps = numberFormat(models.map((model) => model.crps));
  const ownWarnings = models.flatMap(({ name, warnings }) => warnings.map((text) => `${name}: ${text}`));
  return (
    <>
      <p class="verdict">
        <strong>{ranked[0].name}</strong> had the least error over {counted(splits.length, "fold")}.
      </p>
      <Scroller label="Backtest scores">
        <table>
          <thead>
            <tr>
              <th scope="col">Model</th>
              <th scope="col">Error vs baseline</th>
              <th scope="col">MASE</th>
              <th scope="col">CRPS</th>
              {levels.map((level) => (
                <th key={level} scope="col">
                  In {formatPercent(level)} band
                </th>
              ))}
              <td />
            </tr>
          </thead>
          <tbody>
            {ranked.map((model) => (
              <tr key={model.name}>
                <th scope="row">{model.name}</th>
                <td class="key">{againstBaseline(model, baseline)}</td>
                <td>{mase(model.mase)}</td>
                <td>{crps(model.crps)}</td>
                {levels.map((level, index) => (
                  <td key={level}>{formatPercent(model.coverage[index])}</td>
                ))}
                <td>{!model.error && <AdoptButton label={model.name} model={model.name as ModelName} />}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      <p class="hint">
        MASE scores the median and CRPS the whole distribution; lower is better. A band should hold about the
        share of actual values that it names.
      </p>
      <Chart draw={draw} />
      <Warnings warnings={[...result.warnings, ...ownWarnings]} />
    </>
  );
}

function againstBaseline(model: BacktestEntry, baseline: BacktestEntry | undefined): string {
  if (model.error) return "failed";
  if (model === baseline) return "baseline";
  return formatLessOrMore(model.mae / (baseline?.mae ?? Number.NaN));
}
