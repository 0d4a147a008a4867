import { describeForecasts } from "./forecast.js";

postMessage(describeForecasts());
