import { referencePages } from "./reference";
import { flagsSnapshot, typesSnapshot } from "./snapshot";
import type { PackageSurface } from "./surface";

/** The committed folders that are made from the source: the text of each file, by folder and name. */
export function generatedFolders(surfaces: PackageSurface[]): Record<string, Map<string, string>> {
  const types = surfaces.map((surface) => [`${surface.folder}.txt`, typesSnapshot(surface)] as const);
  return {
    snapshots: new Map([...types, ["flags.txt", flagsSnapshot()]]),
    "docs/api": referencePages(surfaces),
  };
}
