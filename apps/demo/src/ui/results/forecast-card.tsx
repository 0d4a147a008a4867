import { plotForecast } from "pathcast/plot";
import { useCallback } from "preact/hooks";
import { download, fileName, forecastCsv, forecastSvg, titleOf } from "../../export/files";
import { formatCount, nextSteps, stepNoun } from "../../format";
import { abandonInput, reading } from "../../state/data";
import { drawing } from "../../state/drawing";
import { fitting, refit, type Shown, shown } from "../../state/forecast";
import { Chart, type Draw } from "../controls/chart";
import { Icon } from "../controls/icon";
import { Running } from "../controls/job-status";
import { Warnings } from "../controls/warnings";

export function ForecastCard() {
  const busy = [reading, fitting].some(({ state }) => state.value.is === "running");
  return (
    <section class="forecast card" aria-labelledby="forecast-heading" aria-busy={busy}>
      {shown.value ? (
        <ShownForecast shown={shown.value} />
      ) : (
        <>
          <h2 id="forecast-heading">Your forecast</h2>
          <div class="chart placeholder" />
        </>
      )}
      <div class="activity" role="status">
        <Activity />
      </div>
    </section>
  );
}

function ShownForecast({ shown }: { shown: Shown }) {
  const { data, entry, forecast, settings, description, warnings, explanation } = shown;
  const { series, rowNumbers } = entry;
  const anomalies = explanation?.anomalies;
  const drawn = drawing.value;
  const draw = useCallback<Draw>(
    (frame) => plotForecast(series, forecast, { ...frame, ...drawn, rowNumbers, anomalies }),
    [series, forecast, drawn, rowNumbers, anomalies],
  );
  const saveCsv = () => download(fileName(shown, "csv"), "text/csv", forecastCsv(shown, drawn));
  const saveSvg = () => download(fileName(shown, "svg"), "image/svg+xml", forecastSvg(shown, drawn));
  return (
    <>
      <header>
        <div>
          <h2 id="forecast-heading">{titleOf(shown)}</h2>
          <p class="subtitle">
            The {nextSteps(forecast.horizon, stepNoun(series.calendar))}. The bands hold the likely outcomes,
            out of {formatCount(forecast.samples)} simulated by <strong>{settings.model}</strong>.
          </p>
        </div>
        <div class="buttons">
          <button type="button" class="button" aria-label="Download CSV" onClick={saveCsv}>
            <Icon name="download" />
            CSV
          </button>
          <button type="button" class="button" aria-label="Download SVG" onClick={saveSvg}>
            <Icon name="download" />
            SVG
          </button>
        </div>
      </header>
      <Chart draw={draw} />
      <Warnings warnings={warnings} />
      <p class="hint">
        Source: {data.source.sample?.credit ?? data.source.name}.{description && ` Model: ${description}.`}
      </p>
    </>
  );
}

/** What the page is doing, or why the chart does not match the controls. */
function Activity() {
  if (reading.state.value.is === "running") return <Running job={reading} onCancel={abandonInput} />;
  const { is } = fitting.state.value;
  if (is === "running") return <Running job={fitting} onCancel={() => fitting.cancel()} />;
  if (is === "idle") return null;
  return (
    <div class="running">
      <span>
        {is === "cancelled" ? "Cancelled." : "The fit failed."} {shown.value && "This is the last forecast."}
      </span>
      <button type="button" class="link" onClick={refit}>
        Run again
      </button>
    </div>
  );
}
