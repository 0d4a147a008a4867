// The rules of ARCHITECTURE.md on which package may use what.
import { readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join, posix, sep } from "node:path";
import ts from "typescript";
import { type Package, readPackages } from "../../scripts/packages.mjs";

/** By folder. Any other folder holds a model. */
const LAYERS: Record<string, number> = {
  core: 1,
  loss: 2,
  trees: 2,
  tuning: 3,
  io: 3,
  plot: 3,
  effects: 3,
  holidays: 3,
  ensemble: 3,
  hierarchy: 3,
  monitor: 3,
  backtest: 4,
  auto: 5,
  table: 6,
  async: 7,
  batch: 7,
  cli: 8,
  pathcast: 9,
};
const MODEL_LAYER = 3;
const NODE_ONLY = ["batch", "cli"];
/** The umbrella's one file that may lead to Node. */
const NODE_SUBPATH = "pathcast/src/batch.ts";
const MAY_USE_DOM = ["plot", "async"];

export const isModel = ({ folder }: Package) => !Object.hasOwn(LAYERS, folder);
const layerOf = ({ folder }: Package) => LAYERS[folder] ?? MODEL_LAYER;

/** A sentence for each broken rule. */
export function layerFaults(workspace: string): string[] {
  const packages = readPackages(workspace);
  return packages.flatMap((own) => [
    ...dependencyFaults(own, packages),
    ...sourceFiles(own).flatMap((file) => [...importFaults(own, file, packages)]),
    ...globalTypeFaults(own),
  ]);
}

function* dependencyFaults(own: Package, packages: Package[]): Generator<string> {
  for (const used of packages) {
    if (own.manifest.dependencies?.[used.manifest.name] && layerOf(used) >= layerOf(own)) {
      yield `${own.folder} (layer ${layerOf(own)}) depends on ${used.folder} (layer ${layerOf(used)})`;
    }
  }
  const imported = new Set(sourceFiles(own).flatMap((file) => scan(own, file).imports.map(packageName)));
  for (const name of Object.keys(own.manifest.dependencies ?? {})) {
    if (!imported.has(name)) yield `${own.folder} depends on ${name}, but never imports it`;
  }
}

function* importFaults(own: Package, file: string, packages: Package[]): Generator<string> {
  const where = `${own.folder}/${file}`;
  const mayUseNode = NODE_ONLY.includes(own.folder) || where === NODE_SUBPATH || file.startsWith("bin/");
  const { imports, typeDirectives } = scan(own, file);
  if (!mayUseNode && typeDirectives.length > 0) yield `${where} brings in the types of ${typeDirectives}`;
  for (const specifier of imports) {
    const used = packages.find(({ manifest }) => manifest.name === packageName(specifier));
    if (isBuiltin(specifier) || NODE_ONLY.includes(used?.folder ?? "")) {
      if (!mayUseNode) yield `${where} must run in a browser, but imports ${specifier}`;
    }
    if (specifier.startsWith(".")) {
      if (posix.join(posix.dirname(file), specifier).startsWith("../"))
        yield `${where} imports ${specifier}, outside its package`;
    } else if (!isBuiltin(specifier) && !own.manifest.dependencies?.[packageName(specifier)]) {
      yield `${where} imports ${specifier}, which is not among its package's dependencies`;
    }
  }
}

/** Without their types, `document` and `process` do not compile. The umbrella holds no code of its own. */
function* globalTypeFaults({ folder, path }: Package): Generator<string> {
  if ([...NODE_ONLY, "pathcast"].includes(folder)) return;
  const { config } = ts.readConfigFile(join(path, "tsconfig.json"), ts.sys.readFile);
  const { lib, types } = ts.parseJsonConfigFileContent(config, ts.sys, path).options;
  if (types?.length !== 0) yield `${folder}'s tsconfig.json must leave "types" empty`;
  if (!MAY_USE_DOM.includes(folder) && !lib?.every((name) => name.startsWith("lib.es"))) {
    yield `${folder}'s tsconfig.json must leave the DOM out of "lib"`;
  }
}

function sourceFiles({ path }: Package): string[] {
  return readdirSync(path)
    .filter((folder) => ["src", "bin"].includes(folder))
    .flatMap((folder) =>
      readdirSync(join(path, folder), { recursive: true, encoding: "utf8" })
        .filter((name) => /\.[jt]s$/.test(name))
        .map((name) => `${folder}/${name.replaceAll(sep, "/")}`),
    );
}

function scan({ path }: Package, file: string) {
  const found = ts.preProcessFile(readFileSync(join(path, file), "utf8"), true, true);
  const names = (references: ts.FileReference[]) => references.map(({ fileName }) => fileName);
  return {
    imports: names(found.importedFiles),
    typeDirectives: names([...found.typeReferenceDirectives, ...found.libReferenceDirectives]),
  };
}

function packageName(specifier: string): string {
  return specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
}
