// usage: write-examples.ts CORPUS_FOLDER WORK_FOLDER SEED COUNT
import { closeSync, mkdirSync, openSync, writeFileSync, writeSync } from "node:fs";
import { join } from "node:path";
import { Chance } from "./chance";
import { readCorpus } from "./corpus";
import { drawSeries } from "./draw-series";
import { type Example, makeExample, STEPS_PER_EXAMPLE } from "./example";

/** Inputs are stored as 16-bit multiples of its inverse, which reach ±16. */
const PRECISION = 2048;

const [corpusFolder, workFolder, seed, count] = process.argv.slice(2);
const corpus = readCorpus(corpusFolder);
const chance = new Chance(seed);
mkdirSync(workFolder, { recursive: true });
const [inputsFile, labelsFile] = ["inputs.i16", "labels.f32"].map((name) =>
  openSync(join(workFolder, name), "w"),
);

for (let written = 0; written < Number(count); ) {
  const example = makeExample(chance, drawSeries(chance, corpus));
  if (!example) continue;
  if (written++ === 0) writeShape(example);
  const { series, steps } = example;
  writeSync(inputsFile, pack([series, ...steps.flatMap(({ offers, context }) => [offers, context])]));
  writeSync(labelsFile, Float32Array.from(steps.flatMap(({ labels }) => labels)));
  if (written % 100_000 === 0) console.error(`${written} of ${count} examples`);
}
closeSync(inputsFile);
closeSync(labelsFile);

function pack(lists: number[][]): Int16Array {
  const packed = new Int16Array(lists.reduce((total, { length }) => total + length, 0));
  let index = 0;
  for (const list of lists) {
    for (const input of list) {
      if (!(Math.abs(input) < 16)) throw new Error(`Input ${index} of an example is ${input}, beyond ±16.`);
      packed[index++] = Math.floor(input * PRECISION + 0.5);
    }
  }
  return packed;
}

function writeShape({ series, steps: [{ offers, context }] }: Example): void {
  const sizes = { series: series.length, offers: offers.length, context: context.length };
  writeFileSync(
    join(workFolder, "shape.json"),
    JSON.stringify({ ...sizes, steps: STEPS_PER_EXAMPLE, precision: PRECISION }),
  );
}
