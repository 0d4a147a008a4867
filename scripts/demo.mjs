// `npm run demo` builds the demo app and serves it on loopback. Arguments go to `vite preview`.
import { join } from "node:path";
import { bundle, root, run } from "./workspace.mjs";

const cwd = join(root, "apps", "demo");
bundle();
run("pnpm", ["--silent", "build", "--logLevel", "warn"], { cwd });
run("pnpm", ["--silent", "preview", ...process.argv.slice(2)], { cwd });
