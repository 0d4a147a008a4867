// `npm run pnpm -- ARGS` runs the pinned pnpm. Unlike the other tools, it works when the lockfile is out of date.
import { pnpm } from "./workspace.mjs";

pnpm(...process.argv.slice(2));
