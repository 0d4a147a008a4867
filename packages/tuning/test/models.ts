import { Forecast } from "@pathcast/core";

/** 1, 2, … `rows`. */
export const ramp = (rows) => Array.from({ length: rows }, (_, row) => row + 1);

/** Continues a ramp, off by `bias`. Its fitted values are off by twice that. */
export function fitRamp({ values }, { bias = 0, width = 1 }) {
  const pointForecast = ({ horizon }) => ramp(horizon).map((step) => values.at(-1) + step + bias);
  return {
    rows: values.length,
    fitted: values.map((value) => value + 2 * bias),
    pointForecast,
    predict({ horizon }) {
      const paths = pointForecast({ horizon }).flatMap((centre) =>
        ramp(11).map((rank) => centre + (rank - 6) * width),
      );
      return new Forecast({ paths, horizon });
    },
  };
}

/** A fit whose point forecast is `value(options, series)` at every step. */
export const fitFlat = (value) => (series, options) => {
  const level = value(options, series);
  return { pointForecast: ({ horizon }) => new Array(horizon).fill(level) };
};

/** The error that `call` throws. */
export function thrownBy(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown.");
}
