// `npm run version-packages` turns the pending changesets into new versions and changelogs.
import { updateRootManifest } from "./root-manifest.mjs";
import { install, run } from "./workspace.mjs";

install();
run("changeset", ["version"]);
updateRootManifest();
