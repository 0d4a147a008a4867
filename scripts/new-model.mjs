// `npm run new-model -- NAME` makes packages/NAME from model-template/, and enrols it in auto and pathcast.
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { readManifest, root, writeManifest } from "./packages.mjs";
import { pnpm, run } from "./workspace.mjs";

const TEMPLATE = join(root, "scripts", "model-template");
const TABLE = "packages/auto/src/models.ts";
const UMBRELLA_INDEX = "packages/pathcast/src/index.ts";

const [name = "", ...extra] = process.argv.slice(2);
if (!/^[a-z][a-z0-9]*$/.test(name) || extra.length > 0) {
  refuse("Usage: npm run new-model -- NAME, where NAME is one word of lower-case letters and digits");
}
const title = name[0].toUpperCase() + name.slice(1);
const folder = join(root, "packages", name);
const specifier = `@pathcast/${name}`;
const isTaken = new RegExp(`\\b(fit|load)${title}\\b|/${name}/`).test(read(TABLE));
if (existsSync(folder) || isTaken) refuse(`The name ${name} is taken. Choose another.`);

writePackage();
enrol();
pnpm("install", "--no-frozen-lockfile");
run("biome", ["check", "--write", folder, TABLE, UMBRELLA_INDEX, "packages/pathcast/package.json"]);
console.log(`Made packages/${name}. Write your model in its src/, and run: npm test -- ${name}`);

function writePackage() {
  for (const file of readdirSync(TEMPLATE, { recursive: true, encoding: "utf8" })) {
    if (statSync(join(TEMPLATE, file)).isDirectory()) continue;
    const text = readFileSync(join(TEMPLATE, file), "utf8");
    // A .txt ending keeps the tests from running a file where it stands.
    const target = join("packages", name, file.replace(/\.txt$/, ""));
    write(target, text.replaceAll("Template", title).replaceAll("template", name));
  }
  // loss has one entry point and depends on core alone, so its settings suit a new model.
  const description = `The ${name} model, which forecasts sample paths`;
  const pattern = readManifest(join(root, "packages", "loss"));
  writeManifest(folder, { ...pattern, name: specifier, version: "0.0.0", description });
  write(`packages/${name}/tsconfig.json`, read("packages/loss/tsconfig.json"));
  write(
    `.changeset/add-${name}.md`,
    `---\n"${specifier}": major\n"@pathcast/auto": minor\n"pathcast": minor\n---\n\nAdd the ${name} model, \`fit${title}\`.\n`,
  );
}

/** The formatter sorts the lines that this adds. */
function enrol() {
  const table = read(TABLE).replace(
    /^(const MODELS = \{.*?)^\};/ms,
    `$1  ${name}: { fit: fit${title}, load: load${title} },\n};`,
  );
  write(TABLE, `import { fit${title}, load${title} } from "${specifier}";\n${table}`);
  write(UMBRELLA_INDEX, `${read(UMBRELLA_INDEX)}export * from "${specifier}";\n`);
  for (const path of ["auto", "pathcast"].map((dependant) => join(root, "packages", dependant))) {
    const manifest = readManifest(path);
    const entries = Object.entries({ ...manifest.dependencies, [specifier]: "workspace:^" });
    writeManifest(path, { ...manifest, dependencies: Object.fromEntries(entries.sort()) });
  }
}

/** @param {string} file */
function read(file) {
  return readFileSync(join(root, file), "utf8");
}

/**
 * @param {string} file
 * @param {string} text
 */
function write(file, text) {
  mkdirSync(dirname(join(root, file)), { recursive: true });
  writeFileSync(join(root, file), text);
}

/** @param {string} message */
function refuse(message) {
  console.error(message);
  process.exit(2);
}
