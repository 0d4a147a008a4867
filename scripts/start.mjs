// `npm start -s -- ARGS`: sets the workspace up if need be, then runs the pathcast command.
import { spawnSync } from "node:child_process";
import { isBundled, userFolder } from "./workspace.mjs";

if (!isBundled()) setUp();
process.chdir(userFolder);
await import(new URL("../packages/pathcast/bin/pathcast.js", import.meta.url).href);

/** Installs and bundles behind one line, and shows their log only if they fail. */
function setUp() {
  console.error("Setting up Pathcast. This can take a minute or two; later runs start at once.");
  const script = `(await import(${JSON.stringify(new URL("workspace.mjs", import.meta.url))})).bundle()`;
  const { status, stdout, stderr, error } = spawnSync(
    process.execPath,
    ["--input-type=module", "--eval", script],
    {
      stdio: ["ignore", "pipe", "pipe"],
      encoding: "utf8",
      maxBuffer: Infinity,
    },
  );
  if (status === 0) return;
  console.error(`${error?.message ?? stdout + stderr}\nSetting up failed.`);
  process.exit(status ?? 1);
}
