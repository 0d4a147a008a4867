import { expect, test } from "vitest";
import { withFlags } from "../src/terminal/settings";

test.each([
  ["Name it with `dateOrder`.", "Name it with --date-order."],
  ['Pass `every: "5 minutes"` or `header: 3`.', "Pass --every '5 minutes' or --header 3."],
  ['Add `pool: true` and `id: ["a","b"]`.', "Add --pool and --id a,b."],
  ["The item has no `series`.", "The item has no `series`."],
  ['"my \\"`id`\\" shop": check `id`.', '"my \\"`id`\\" shop": check --id.'],
])("%s", (message, spelt) => expect(withFlags(message)).toBe(spelt));
