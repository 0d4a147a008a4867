// `@pathcast/autoregression/kit`: what the other Pathcast packages need of this one.
export { pastForecasts } from "./past-forecasts";
