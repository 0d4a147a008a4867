// Fuzzes the readers with mutations of the fixtures. SEED and RUNS choose other and longer runs.
import { readdirSync, readFileSync } from "node:fs";
import { createRandom } from "@pathcast/core";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { test } from "vitest";
import { survives } from "./support";

const folder = new URL("fixtures/", import.meta.url);
const WORDS = [
  ...[
    "",
    "0",
    "-1",
    "1e999",
    "99999999999999999999",
    "4294967295",
    "13",
    "366",
    "24:00",
    "9999-12-31",
    "FY99",
    "M13",
  ],
  ...[
    "NaN",
    "null",
    "[]",
    "{}",
    '"',
    ",",
    "\n",
    "# ",
    "Total",
    "__proto__",
    "year",
    "start",
    "XFD1",
    "<",
    "&#x110000;",
  ],
];

test.each(readdirSync(folder))("%s, mutated, gives a result or a PathcastError", async (name) => {
  const random = createRandom(`${process.env.SEED ?? 1} ${name}`);
  const below = (count) => Math.floor(random() * count);
  const pick = (items) => items[below(items.length)];
  function mutate(text) {
    const words = [...text.matchAll(/[\w.]+/g)];
    const { index, 0: word } = pick(words);
    const other = pick([pick(WORDS), pick(WORDS), pick(words)[0], word.repeat(below(3000))]);
    return text.slice(0, index) + other + text.slice(index + word.length);
  }
  const file = Uint8Array.from(readFileSync(new URL(name, folder)));
  for (let run = 0; run < 12 * Number(process.env.RUNS ?? 1); run++) {
    if (name.endsWith("xlsx") && run % 3 > 0) {
      // Packing it again gets the damage past the checksum.
      const parts = unzipSync(file);
      const part = pick(Object.keys(parts));
      await survives(zipSync({ ...parts, [part]: strToU8(mutate(strFromU8(parts[part]))) }, { level: 0 }));
    } else if (/(xlsx|parquet|gz)$/.test(name)) await survives(file.with(below(file.length), below(256)));
    else await survives(mutate(mutate(strFromU8(file.subarray(0, 4000)))));
  }
});
