import { plotForecast } from "pathcast/plot";
import { useCallback } from "preact/hooks";
import { download, fileName, forecastCsv, forecastSvg, titleOf } from "../../export/files";
import { formatCount, nextSteps, stepNoun, zoneOf } from "../../format";
import { abandonInput, reading } from "../../state/data";
import { drawing } from "../../state/drawing";
import { fitting, outdated, refit, type Shown, shown } from "../../state/forecast";
import { Chart, type Draw } from "../controls/chart";
import { Icon } from "../controls/icon";
import { Running } from "../controls/job-status";
import { LinkButton } from "../controls/link-button";
import { Warnings } from "../controls/warnings";

export function ForecastCard() {
  const busy = [reading, fitting].some(({ state }) => state.value.is === "running");
  return (
    <section
      class={outdated.value ? "forecast card outdated" : "forecast card"}
      aria-labelledby="forecast-heading"
      aria-busy={busy}
    >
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
  const { series, rowNumbers, percent } = entry;
  const zone = zoneOf(forecast.times?.[0] ?? "");
  const anomalies = explanation?.anomalies;
  const drawn = drawing.value;
  const draw = useCallback<Draw>(
    (frame) => plotForecast(series, forecast, { ...frame, ...drawn, rowNumbers, percent, anomalies }),
    [series, forecast, drawn, rowNumbers, percent, anomalies],
  );
  const saveCsv = () => download(fileName(shown, "csv"), "text/csv", forecastCsv(shown, drawn));
  const saveSvg = () => download(fileName(shown, "svg"), "image/svg+xml", forecastSvg(shown, drawn));
  return (
    <>
      {outdated.value && (
        <p class="notice warning">
          <strong>Out of date</strong>
          This is the last forecast that could be made, from {data.source.name}. It does not match the
          controls, so its answers and downloads are put away.
        </p>
      )}
      <header>
        <div>
          <h2 id="forecast-heading">{titleOf(shown)}</h2>
          <p class="subtitle">
            The {nextSteps(forecast.horizon, stepNoun(series.calendar))}. The bands hold the likely outcomes,
            out of {formatCount(forecast.samples)} simulated by <strong>{settings.model}</strong>.
            {zone && ` Times are in ${zone}.`}
          </p>
        </div>
        <div class="buttons" hidden={outdated.value}>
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
      <LinkButton onClick={refit}>Run again</LinkButton>
    </div>
  );
}
