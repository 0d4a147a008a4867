// Builds the root package, which is what `npm install git+…` installs: the whole workspace in one dist/.
import { existsSync, rmSync } from "node:fs";
import { join, sep } from "node:path";
import { readPackages, root } from "./packages.mjs";
import { install, run, userFolder } from "./workspace.mjs";

// `prepare` also runs on every install inside a checkout, where nothing uses this build.
const isLocalInstall = process.env.npm_lifecycle_event === "prepare" && (userFolder + sep).startsWith(root);

if (!isLocalInstall) {
  if (!existsSync(join(root, "node_modules", "tsup"))) install();
  for (const { path, manifest } of readPackages()) {
    if (manifest.scripts?.kernel) run("node", ["../../scripts/build-kernel.mjs"], { cwd: path });
  }
  rmSync(join(root, "dist"), { recursive: true, force: true });
  run("tsup", ["--config", "config/tsup.root.config.ts"], { stdio: ["ignore", 2, 2] });
}
