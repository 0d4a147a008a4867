import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../packages.mjs";
import { generatedFolders } from "./files";
import { readSurfaces } from "./surface";

for (const [folder, files] of Object.entries(generatedFolders(readSurfaces(root)))) {
  rmSync(join(root, folder), { recursive: true, force: true });
  mkdirSync(join(root, folder), { recursive: true });
  for (const [name, text] of files) writeFileSync(join(root, folder, name), text);
}
