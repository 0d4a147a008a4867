import { readRows } from "@pathcast/io/rows";
import { expect, test } from "vitest";
import { forecast } from "../src";
import {
  forecastTaskOf,
  jobResultOf,
  keyedItemsOf,
  lightForecast,
  planForecast,
  prepareTask,
  withFuture,
} from "../src/kit";
import { daily, NAIVE, weekly } from "./support";

const rows = ["a", "b"].flatMap((shop) => daily("2025-01-01", 30, weekly, { shop }));
const options = { ...NAIVE, groups: "shop", horizon: 2 };

test("a program that drives a plan by hand gets what forecast gives", () => {
  const items = Array.from(keyedItemsOf(readRows(rows)), (item) => withFuture(item, 2));
  const [{ round, take }] = planForecast(forecastTaskOf(options), items).rounds;
  const { perform } = prepareTask(round.jobTask);
  const settled = round.jobs.flatMap((job) =>
    round.accept(jobResultOf({ value: perform(round.itemOf(job)) })),
  );
  const means = [...settled, ...round.finish()].flatMap(take).flatMap(({ value }) => [...value.mean]);
  expect(means).toEqual(
    forecast(rows, options)
      .rows()
      .map(({ mean }) => mean),
  );
  expect(
    lightForecast(rows, options)
      .rows()
      .map(({ mean }) => mean),
  ).toEqual(means);
});
