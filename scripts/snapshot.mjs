// `npm run snapshot` rewrites all that is committed but follows from the packages: the snapshots of
// public types and flags, the API reference, and the root's dependencies and entry points.
import { SOURCE } from "./packages.mjs";
import { updateRootManifest } from "./root-manifest.mjs";
import { build, run } from "./workspace.mjs";

updateRootManifest();
build("kernel");
run("tsx", [`--conditions=${SOURCE}`, "scripts/api/write.ts"]);
