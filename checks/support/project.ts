// A user's project: an empty folder with something of ours installed in it.
import { join } from "node:path";
import { readPackages, root, withDependencies } from "../../scripts/packages.mjs";
import { Folder, runIn } from "./folder";

export const tool = (name: string) => join(root, "node_modules", ".bin", name);

/** Packs every package as a release would, and gives the tarballs' paths by package name. */
export async function packTarballs(): Promise<Record<string, string>> {
  const folder = new Folder();
  await runIn(root, tool("pnpm"), ["--filter=./packages/*", "pack", "--pack-destination", folder.path]);
  return Object.fromEntries(
    readPackages().map(({ manifest: { name, version } }) => [
      name,
      join(folder.path, `${name.replace("@", "").replace("/", "-")}-${version}.tgz`),
    ]),
  );
}

/** The tarballs of a package and of its declared dependencies, which stand in for the registry. */
export function tarballsFor(name: string, tarballs: Record<string, string>): string[] {
  return withDependencies(name, readPackages()).map(({ manifest }) => tarballs[manifest.name]);
}

export async function newProject(...specifiers: string[]): Promise<Folder> {
  const project = new Folder();
  project.write("package.json", "{}");
  // The default of npm 12, which an older npm is held to as well.
  project.write(".npmrc", "allow-git=none\n");
  await project.run("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", ...specifiers]);
  return project;
}

/**
 * Compiles `source` strictly, as an ES module and as CommonJS, and gives what each prints. The
 * packages' own declarations are checked too, and only batch's may need the types of Node.
 */
export async function compileAndRun(project: Folder, source: string, { nodeTypes = false } = {}) {
  for (const file of ["use.mts", "use.cts"]) project.write(file, source);
  const flags = "--strict --module node16 --target es2022 --lib es2022 --skipDefaultLibCheck".split(" ");
  project.write("console.d.ts", "declare const console: { log(...values: unknown[]): void };");
  const globals = nodeTypes
    ? ["--types", "node", "--typeRoots", join(root, "node_modules", "@types")]
    : ["console.d.ts"];
  await project.run(tool("tsc"), [...flags, "use.mts", "use.cts", ...globals]);
  return { import: await project.run("node", ["use.mjs"]), require: await project.run("node", ["use.cjs"]) };
}
