// `npm run picture` remakes every picture and all printed output of the README and the guides. It needs Chromium.
import { bundle, run } from "./workspace.mjs";

bundle();
run("tsx", ["apps/guides/src/remake.ts"]);
