// `npm run bench -- NAME ARGS` runs benchmarks/src/NAME.bench.ts against the built packages.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { bundle, root, run, userFolder } from "./workspace.mjs";

const SUFFIX = ".bench.ts";
const folder = join(root, "benchmarks", "src");
const names = readdirSync(folder).flatMap((file) => (file.endsWith(SUFFIX) ? file.replace(SUFFIX, "") : []));
const [name, ...args] = process.argv.slice(2);
if (!names.includes(name)) {
  console.error(`Usage: npm run bench -- NAME [DATA_FOLDER], where NAME is one of ${names.join(", ")}`);
  process.exit(2);
}
bundle();
run("tsx", ["--expose-gc", join(folder, name + SUFFIX), ...args], { cwd: userFolder });
