import { plotForecast } from "pathcast/plot";
import { useCallback } from "preact/hooks";
import { download, fileName, forecastCsv, forecastSvg, titleOf } from "../../export/files";
import { counted, nextSteps, stepNoun } from "../../format";
import { abandonInput, data, reading } from "../../state/data";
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
          <h2 id="forecast-heading">{data.value ? titleOf(data.value) : "Your forecast"}</h2>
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
  const { data, forecast, settings, description, warnings } = shown;
  const { series, rowNumbers } = data.entry;
  const drawn = drawing.value;
  const draw = useCallback<Draw>(
    (frame) => plotForecast(series, forecast, { ...frame, ...drawn, rowNumbers }),
    [series, forecast, drawn, rowNumbers],
  );
  const saveCsv = () => download(fileName(data, "csv"), "text/csv", forecastCsv(shown, drawn));
  const saveSvg = () => download(fileName(data, "svg"), "image/svg+xml", forecastSvg(shown, drawn));
  return (
    <>
      <header>
        <div>
          <h2 id="forecast-heading">{titleOf(data)}</h2>
          <p class="subtitle">
            The {nextSteps(forecast.horizon, stepNoun(series.calendar))}, from{" "}
            {counted(forecast.samples, "path")} of <strong>{settings.model}</strong>
            {description && ` (${description})`}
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
      <Warnings warnings={[...data.entry.warnings, ...warnings]} />
      <p class="hint">Source: {data.source.sample?.credit ?? data.source.name}</p>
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
