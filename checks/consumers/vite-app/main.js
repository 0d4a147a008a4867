import { fitNaive } from "pathcast";
import { forecastAsync } from "pathcast/async";
import { readSeries } from "pathcast/io";
import { plotForecast } from "pathcast/plot";
import { describeForecasts, describeGroups, describeResult, GROUPED, ROWS, sales } from "./forecast.js";

document.querySelector("#page").textContent = describeForecasts();

new Worker(new URL("./worker.js", import.meta.url), { type: "module" }).onmessage = ({ data }) => {
  document.querySelector("#worker").textContent = data;
};

readSeries(new Blob([sales.join("\n")])).then((dataset) => {
  const model = fitNaive(dataset.get(0).series);
  document.body.append(plotForecast(model, model.predict({ horizon: 4 })));
});

forecastAsync(ROWS, GROUPED).then((result) => {
  document.querySelector("#async").textContent = `[${describeGroups()}, ${describeResult(result)}]`;
});
