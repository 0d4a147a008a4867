import { Forecast } from "@pathcast/core";
import { expect, test } from "vitest";
import { plotForecast } from "../src/index";

test("shares are labelled as percentages when asked", () => {
  const forecast = new Forecast({ paths: Float64Array.of(0.7, 0.8, 0.9), horizon: 1 });
  const draw = (percent) => plotForecast([0.5, 0.6, 0.7], forecast, { percent, levels: [], as: "svg" });
  expect(draw(true)).toContain(">60%<");
  expect(draw(false)).toMatch(/>0\.60?</);
});
