// `@pathcast/neural/kit`: for packages that weigh the network against other models.
export { pastForecasts } from "./past-forecasts";
