import { createRandom } from "@pathcast/core";
import { fitTulip } from "@pathcast/tulip";
import { expect, test } from "vitest";
import { fitEnsemble, fitNaive, loadModel } from "../src/index";

const random = createRandom("ensemble");
const sales = Array.from({ length: 48 }, (_, row) => 100 + 20 * Math.sin((row * Math.PI) / 6) + random());
const flat = (value) => () => ({ pointForecast: ({ horizon }) => new Array(horizon).fill(value) });
const seasonal = (series) => fitNaive(series, { period: 12 });

test("a nested ensemble with a user's model saves, loads and updates", () => {
  const last = (value) => ({
    ...flat(value)(),
    kind: "last",
    update: ({ values }) => last(values.at(-1)),
    toJSON: () => ({ kind: "last", formatVersion: 1, value }),
  });
  const inner = (series) => fitEnsemble(series, { members: [fitTulip, ({ values }) => last(values.at(-1))] });
  const model = fitEnsemble([...sales, null, 90], { members: [seasonal, inner] });
  const saved = JSON.parse(JSON.stringify(model));
  const loaded = loadModel(saved, { loaders: { last: ({ value }) => last(value) } });
  const paths = (own) => own.update([null, 95]).predict({ horizon: 5, samples: 50 }).paths;
  expect(paths(loaded)).toEqual(paths(model));
  expect(() => loadModel(saved)).toThrow(/kind is "last".*pass loaders/);
});
