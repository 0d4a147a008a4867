// Finds everything that a user of each package can reach, as declarations without their bodies.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import ts from "typescript";
import { entryPoints, type Package, readPackages } from "../packages.mjs";

/** One name, with a statement for each of its overloads. */
export interface Declaration {
  name: string;
  statements: ts.Statement[];
  /** The declarations that its signature mentions. */
  uses: Declaration[];
}

export interface EntrySurface {
  specifier: string;
  /** The packages whose every export it passes on. */
  reexports: string[];
  exports: Declaration[];
}

export interface PackageSurface extends Package {
  entries: EntrySurface[];
  /** Types that no package exports, but that shape this one's exports. */
  unexported: Declaration[];
}

export function readSurfaces(workspace: string): PackageSurface[] {
  const folder = mkdtempSync(join(tmpdir(), "pathcast-types-"));
  try {
    const packages = readPackages(workspace);
    const declarationFile = ({ folder: name }: Package, source: string) =>
      join(folder, "packages", name, source.replace(/\.ts$/, ".d.ts"));
    emitDeclarations(workspace, folder);
    const paths = Object.fromEntries(
      packages.flatMap((found) =>
        entryPoints(found.manifest).map(({ specifier, source }) => [
          specifier,
          [declarationFile(found, source)],
        ]),
      ),
    );
    const options = { paths, module: ts.ModuleKind.Preserve, noLib: true, types: [] };
    const program = ts.createProgram(Object.values(paths).flat(), options);
    const readEntry = entryReader(program);
    const surfaces = packages.map((found) => ({
      ...found,
      entries: entryPoints(found.manifest).map(({ specifier }) => readEntry(specifier, paths[specifier][0])),
    }));
    const exportsOf = (entries: EntrySurface[]) => entries.flatMap(({ exports }) => exports);
    const exported = new Set(surfaces.flatMap(({ entries }) => exportsOf(entries)));
    return surfaces.map((surface) => ({
      ...surface,
      unexported: reachedOutside(exportsOf(surface.entries), exported),
    }));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function emitDeclarations(workspace: string, outDir: string): void {
  const folder = join(workspace, "config");
  const { config } = ts.readConfigFile(join(folder, "tsconfig.workspace.json"), ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, folder, {
    outDir,
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
  });
  ts.createProgram(fileNames, options).emit();
}

function entryReader(program: ts.Program): (specifier: string, file: string) => EntrySurface {
  const checker = program.getTypeChecker();
  const known = new Map<ts.Symbol, Declaration>();

  /** Undefined for a symbol that is not declared at the top of one of our files. */
  function declarationOf(named: ts.Symbol): Declaration | undefined {
    const symbol = named.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(named) : named;
    const statements = (symbol.declarations ?? [])
      .map((node): ts.Node => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
      .filter((node): node is ts.Statement => node.parent !== undefined && ts.isSourceFile(node.parent));
    if (known.has(symbol) || statements.length === 0) return known.get(symbol);
    const declaration: Declaration = { name: symbol.name, statements, uses: [] };
    known.set(symbol, declaration);
    const visit = (node: ts.Node): void => {
      const mentioned = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
      const used = mentioned && declarationOf(mentioned);
      if (used && used !== declaration && !declaration.uses.includes(used)) declaration.uses.push(used);
      node.forEachChild(visit);
    };
    statements.forEach(visit);
    return declaration;
  }

  return (specifier, path) => {
    const file = program.getSourceFile(path) as ts.SourceFile;
    const reexports = file.statements
      .filter(ts.isExportDeclaration)
      .flatMap(({ exportClause, moduleSpecifier }) =>
        !exportClause && moduleSpecifier ? [(moduleSpecifier as ts.StringLiteral).text] : [],
      );
    if (reexports.some((from) => from.startsWith("."))) {
      throw new Error(`${specifier} has an \`export *\` of its own files. List each public name instead.`);
    }
    const exports = checker
      .getExportsOfModule(checker.getSymbolAtLocation(file) as ts.Symbol)
      .filter(({ declarations }) => declarations?.[0].getSourceFile() === file)
      .map((symbol) => {
        const declaration = declarationOf(symbol);
        if (declaration?.name === symbol.name) return declaration;
        throw new Error(`${specifier} exports ${symbol.name}, which must be declared under that name.`);
      });
    return { specifier, reexports, exports: exports.sort(byName) };
  };
}

function reachedOutside(start: Declaration[], exported: Set<Declaration>): Declaration[] {
  const reached = new Set(start);
  for (const { uses } of reached) for (const used of uses) if (!exported.has(used)) reached.add(used);
  return [...reached].filter((declaration) => !exported.has(declaration)).sort(byName);
}

function byName(a: Declaration, b: Declaration): number {
  return a.name.localeCompare(b.name, "en");
}
