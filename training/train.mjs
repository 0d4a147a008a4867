// `npm run train -- CORPUS_FOLDER` makes the weights of packages/neural.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { install, root, run, userFolder } from "../scripts/workspace.mjs";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: "string", default: "1" },
    examples: { type: "string", default: "2000000" },
    steps: { type: "string", default: "18000" },
    python: { type: "string", default: "python3" },
    keep: { type: "string" },
  },
});
const { seed, examples, steps, python, keep } = values;
if (positionals.length !== 1 || ![seed, examples, steps].every((number) => /^\d+$/.test(number))) {
  console.error(
    "Usage: npm run train -- CORPUS_FOLDER [--seed N] [--examples N] [--steps N] [--python PATH] [--keep FOLDER]",
  );
  process.exit(2);
}

install();
// A missing PyTorch should show now, not after the examples have been written.
run(python, ["-c", "import numpy, torch"]);
const work = keep ? resolve(userFolder, keep) : mkdtempSync(join(tmpdir(), "pathcast-training-"));
if (!keep) process.on("exit", () => rmSync(work, { recursive: true }));
const corpus = resolve(userFolder, positionals[0]);
run("tsx", ["--conditions=@pathcast/source", "training/src/write-examples.ts", corpus, work, seed, examples]);
run(
  python,
  ["-B", "training/trainer/train.py", work, join(root, "packages/neural"), "--seed", seed, "--steps", steps],
  {
    // One thread makes the result repeatable. The other two keep glibc from handing each tensor back to the system.
    env: {
      OMP_NUM_THREADS: "1",
      MALLOC_MMAP_THRESHOLD_: "1000000000",
      MALLOC_TRIM_THRESHOLD_: "4000000000",
    },
  },
);
