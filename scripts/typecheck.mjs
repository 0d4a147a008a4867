// `npm run typecheck`. A program for each package would check its dependencies over again, so there are
// three: the packages that may use neither Node nor the DOM, all source with both, and the demo.
import { build, run } from "./workspace.mjs";

build("kernel");
for (const project of ["config/tsconfig.portable.json", "config/tsconfig.all.json", "apps/demo"]) {
  run("tsc", ["--project", project]);
}
