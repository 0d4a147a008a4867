// `npm run check` runs every file of checks/, and `npm run check -- layers` one of them.
import { build, run } from "./workspace.mjs";

build("bundle", "types");
run("vitest", ["run", "--config", "checks/vitest.config.ts", ...process.argv.slice(2)]);
