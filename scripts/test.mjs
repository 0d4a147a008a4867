// `npm test` runs every test, and `npm test -- knn` those of one package. Other arguments go to Vitest.
import { readPackages } from "./packages.mjs";
import { bundle, run } from "./workspace.mjs";

const folders = readPackages().map(({ folder }) => folder);
// After a flag, as in `-t knn`, a package's name is the flag's value.
const args = process.argv
  .slice(2)
  .map((arg, index, all) =>
    folders.includes(arg) && !/^-[^=]*$/.test(all[index - 1] ?? "") ? `packages/${arg}/` : arg,
  );
bundle();
run("vitest", ["run", ...args]);
