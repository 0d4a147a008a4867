// What a bundler for browsers gets for `pathcast`: the same exports, but a `forecast` that leaves out the lesser-used models.
export { lightForecast as forecast } from "@pathcast/table/kit";
export * from "./index.js";
