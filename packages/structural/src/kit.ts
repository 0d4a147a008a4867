// `@pathcast/structural/kit`: what the other Pathcast packages need of this one.

export { refitOnLogs } from "./fit";
export { pastForecasts } from "./past-forecasts";
export { createSmoother, type Departures, type Smoothed, type Smoother } from "./smoother";
export { MOST_ROWS } from "./window";
