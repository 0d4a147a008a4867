export { type AsyncOptions, forecastAsync } from "./forecast-async";
