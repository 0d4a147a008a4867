// What a bundler for browsers gets for `pathcast`: the same exports, but a lighter `forecast`.
export { lightForecast as forecast } from "@pathcast/table/kit";
export * from "./index.js";
