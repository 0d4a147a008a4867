// The API reference: a Markdown page for each package, from its doc comments.
import { docComment, printStatement, splitExamples } from "./print";
import type { Declaration, PackageSurface } from "./surface";

const NOTICE = "<!-- Written by `npm run snapshot` from the doc comments. Edit those instead. -->";

/** The text of each page, by file name. */
export function referencePages(surfaces: PackageSurface[]): Map<string, string> {
  const documented = surfaces.filter((surface) => declarationsOf(surface).length > 0);
  const homes = new Map(
    documented.flatMap((surface) => declarationsOf(surface).map((found) => [found, surface.folder] as const)),
  );
  return new Map([
    ["README.md", contents(surfaces, documented)],
    ...documented.map((surface) => [`${surface.folder}.md`, packagePage(surface, homes)] as const),
  ]);
}

function declarationsOf({ entries, unexported }: PackageSurface): Declaration[] {
  return [...entries.flatMap(({ exports }) => exports), ...unexported];
}

function contents(surfaces: PackageSurface[], documented: PackageSurface[]): string {
  const entries = surfaces.flatMap((surface) => surface.entries);
  const rows = documented.map(({ folder, manifest: { name, description } }) => {
    const through = entries.find(({ reexports }) => reexports.includes(name))?.specifier;
    return `| [${name}](${folder}.md) | ${through ? `\`${through}\`` : ""} | ${description} |`;
  });
  return page([
    "# API reference",
    ["| Package | Also exported by | Contents |", "| --- | --- | --- |", ...rows].join("\n"),
  ]);
}

function packagePage(surface: PackageSurface, homes: Map<Declaration, string>): string {
  const { folder, manifest, entries, unexported } = surface;
  const link = (target: Declaration) => {
    const home = homes.get(target) === folder ? "" : `${homes.get(target)}.md`;
    return `[${target.name}](${home}#${target.name.toLowerCase()})`;
  };
  const describe = ({ name, statements, uses }: Declaration) => {
    const { prose, examples } = splitExamples(statements.map(docComment).join("\n"));
    const signatures = statements.map((statement) => printStatement(statement, { comments: true }));
    const code = [...signatures, ...examples.map((example) => `\n// Example\n${example}`)];
    return [
      `### ${name}`,
      [prose, uses.length > 0 && `See ${uses.map(link).join(", ")}.`].filter(Boolean).join("\n"),
      // Not "ts", which marks a block that the tests run.
      ["```typescript", ...code, "```"].join("\n"),
    ];
  };
  return page([
    `# ${manifest.name}`,
    `${manifest.description}.`,
    ...entries.flatMap(({ specifier, exports }) => [
      `## Exports of \`${specifier}\``,
      exports.map(link).join(" · "),
      ...exports.flatMap(describe),
    ]),
    unexported.length > 0 ? "## Used above, but not exported" : "",
    ...unexported.flatMap(describe),
  ]);
}

function page(blocks: string[]): string {
  return `${[NOTICE, ...blocks.filter(Boolean)].join("\n\n")}\n`;
}
