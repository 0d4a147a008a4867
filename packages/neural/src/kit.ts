// `@pathcast/neural/kit`: for packages that weigh the network against other models.
export { type PastOutlook, pastForecasts, pastOutlooks } from "./past-forecasts";
