import { expect, test } from "vitest";
import { Narrator } from "../src/kit";

const effect = (name, size, kind = "holiday") => ({
  name,
  kind,
  size,
  standardError: 1,
  description: `${name}: ${size}`,
});

function foundIn(effectsBySeries, level = "normal") {
  const notes = [];
  const note = (text) => notes.push(text);
  const narrator = new Narrator({ level, note, warning: note, error: note }, effectsBySeries.length);
  for (const effects of effectsBySeries) narrator.model("", { kind: "auto", rows: 9, warnings: [], effects });
  narrator.finish(true);
  return notes.filter((text) => text.startsWith("Found"));
}

test("one series' clearest effects are named, and with verbose all are", () => {
  const effects = Array.from("abcdefghijkl", (name, index) =>
    effect(name, index % 2 ? index + 1 : -index - 1),
  );
  expect(foundIn([effects])).toEqual([expect.stringMatching(/^Found c: -3; .*; l: 12; and 2 more/)]);
  expect(foundIn([effects], "verbose")).toEqual([expect.stringMatching(/^Found a: -1; .*; l: 12\.$/)]);
});

test("the effects of many series are counted by name, and their shocks as one", () => {
  const [line] = foundIn([[effect("March", 5, "shock"), effect("Easter", 3)], [effect("May", 4, "shock")]]);
  expect(line).toMatch(/^Found one-off shocks \(2 series\), Easter \(1 series\)\./);
});
