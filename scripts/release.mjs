// `npm run release` publishes, and tags, each package whose version the registry lacks.
import { build, run } from "./workspace.mjs";

build("bundle", "types");
run("changeset", ["publish"]);
