// What programs and shell scripts can depend on, without its prose, so that a diff shows only changes to that.
import { defineProgram } from "../../packages/cli/src/program";
import { printStatement } from "./print";
import type { Declaration, PackageSurface } from "./surface";

export function typesSnapshot({ entries, unexported }: PackageSurface): string {
  const print = ({ statements }: Declaration) =>
    statements.map((statement) => printStatement(statement, { comments: false }));
  const sections = entries.map(({ specifier, reexports, exports }) => [
    `// ${specifier}`,
    ...reexports.map((from) => `export * from "${from}";`),
    ...exports.flatMap(print),
  ]);
  if (unexported.length > 0) sections.push(["// Not exported, but used above", ...unexported.flatMap(print)]);
  return joinSections(sections);
}

export function flagsSnapshot(): string {
  const program = defineProgram("0.0.0");
  return joinSections(
    [program, ...program.commands].map((command) => [
      `${command === program ? "" : `${program.name()} `}${command.name()} ${command.usage()}`,
      ...command.options
        .map(({ flags, argChoices, defaultValue, envVar, mandatory }) => {
          const notes = [
            argChoices?.join("|"),
            defaultValue !== undefined && `default ${JSON.stringify(defaultValue)}`,
            envVar && `or $${envVar}`,
            mandatory && "required",
          ];
          return `  ${[flags, ...notes.filter(Boolean)].join("  ")}`;
        })
        .sort(),
    ]),
  );
}

function joinSections(sections: string[][]): string {
  return `${sections.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}
