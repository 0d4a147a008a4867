import { Forecast } from "@pathcast/core";
import { expect, test } from "vitest";
import { forecast } from "../src";
import { answer, describeCrossing } from "../src/kit";
import { daily } from "./support";

// Four paths: 1 6 1, 1 5 7, 0 2 2, 3 3 3.
const outlook = {
  history: { values: Float64Array.of(1) },
  forecast: new Forecast({ horizon: 3, paths: [1, 1, 0, 3, 6, 5, 2, 3, 1, 7, 2, 3] }),
};

test.each([
  [{ above: 5 }, [0, 0.25, 0.5], "likely by c (hardly before b; 50% chance by c)"],
  [{ below: 1 }, [0.25, 0.25, 0.25], "25% chance by c, and hardly before a"],
  [{ above: 2, below: 1 }, [0.5, 1, 1], "likely by a (80% range: a to b)"],
  [{ above: 7 }, [0, 0, 0], "under 1% chance by c"],
  [{ above: 8, totals: "all" }, [0.5], "50% chance for the total"],
])("%o counts the paths that have been strictly beyond", (question, chance, words) => {
  const answered = answer(outlook, question);
  expect([...answered.chance]).toEqual(chance);
  expect(describeCrossing(answered, ["a", "b", "c"].slice(0, chance.length), question)).toBe(words);
});

test("a disk that gains a gigabyte a day fills when the line says", () => {
  const used = daily("2025-01-01", 90, (day) => 400 + day + ((day * day) % 5) / 10);
  const { notes } = forecast(used, { model: "structural", horizon: 40, above: 509.7 });
  // Day 110 is the first above.
  expect(notes.join("\n")).toMatch(/Above 509.7: .*by 2025-04-21/);
});

test("of many series, those likely to cross are named and counted", () => {
  const rows = Array.from({ length: 12 }, (_, disk) =>
    daily("2025-01-01", 8, () => disk, { disk: `d${disk}` }),
  ).flat();
  const { notes } = forecast(rows, { model: "naive", horizon: 2, above: 9 });
  expect(notes.filter((note) => note.includes("Above"))).toEqual([
    '"d10": Above 9: over 99% chance by 2025-01-09.',
    '"d11": Above 9: over 99% chance by 2025-01-09.',
    "Above 9: likely for 2 of 12 series.",
  ]);
});
