import { fitNaive } from "pathcast";
import { readSeries } from "pathcast/io";
import { plotForecast } from "pathcast/plot";
import { describeForecasts, sales } from "./forecast.js";

document.querySelector("#page").textContent = describeForecasts();

new Worker(new URL("./worker.js", import.meta.url), { type: "module" }).onmessage = ({ data }) => {
  document.querySelector("#worker").textContent = data;
};

readSeries(new Blob([sales.join("\n")])).then((dataset) => {
  const model = fitNaive(dataset.get(0).series);
  document.body.append(plotForecast(model, model.predict({ horizon: 4 })));
});
