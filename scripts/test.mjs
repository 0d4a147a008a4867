// `npm test` runs every test, and `npm test -- knn` those of one package.
import { readPackages } from "./packages.mjs";
import { bundle, run } from "./workspace.mjs";

const folders = readPackages().map(({ folder }) => folder);
const filters = process.argv.slice(2).map((arg) => (folders.includes(arg) ? `packages/${arg}/` : arg));
bundle();
run("vitest", ["run", ...filters]);
