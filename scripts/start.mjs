// `npm start -s -- ARGS`: sets the workspace up if need be, then runs the pathcast command.
import { bundle, userFolder } from "./workspace.mjs";

bundle();
process.chdir(userFolder);
await import(new URL("../packages/pathcast/bin/pathcast.js", import.meta.url).href);
