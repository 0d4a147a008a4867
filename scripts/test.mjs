// `npm test` runs every test, and `npm test -- knn` those of one package.
import { bundle, packageFolders, run } from "./workspace.mjs";

const packages = packageFolders();
const filters = process.argv.slice(2).map((arg) => (packages.includes(arg) ? `packages/${arg}/` : arg));
bundle();
run("vitest", ["run", ...filters]);
