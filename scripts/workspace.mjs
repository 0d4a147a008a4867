// Brings a fresh clone to a working state with nothing but Node and npm.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { readManifest, readPackages, root } from "./packages.mjs";

export { root };

/** Where the user typed the npm command, so that relative paths mean what they expect. */
export const userFolder = process.env.INIT_CWD ?? process.cwd();

/** Set-up logs go to stderr, which keeps stdout for the command's data. */
const LOG_TO_STDERR = /** @type {import("node:child_process").StdioOptions} */ (["ignore", 2, 2]);

/** Only npm writes this, so it shows that `npm install` has laid out node_modules in its own way. */
const NPM_MARK = join("node_modules", ".package-lock.json");

/** What an install depends on. */
const INSTALLED = ["pnpm-lock.yaml", NPM_MARK];

/**
 * Runs a tool of the workspace, and exits with its status if it fails.
 * @param {string} tool
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 */
export function run(tool, args, options = {}) {
  const { status, error } = spawnSync(tool, args, {
    cwd: root,
    stdio: "inherit",
    shell: process.platform === "win32",
    ...options,
    env: {
      ...process.env,
      PATH: join(root, "node_modules", ".bin") + delimiter + process.env.PATH,
      TURBO_TELEMETRY_DISABLED: "1",
      ...options.env,
    },
  });
  if (error) console.error(`Could not run ${tool}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * Runs the pinned pnpm, whether or not anything is installed yet.
 * @param {string[]} args
 */
export function pnpm(...args) {
  if (existsSync(join(root, NPM_MARK))) rmSync(join(root, "node_modules"), { recursive: true });
  // `npm start -s` hands its silence down, which would hide even the reason for a failed install.
  const env = { npm_config_loglevel: "warn" };
  run("npx", ["-y", String(readManifest(root).packageManager), ...args], { stdio: LOG_TO_STDERR, env });
}

/** Installs the locked dependencies. */
export function install() {
  whenChanged("install", INSTALLED, () => pnpm("install", "--frozen-lockfile"));
}

/**
 * Runs tasks of turbo.json in every published package, and shows the output of those that fail.
 * @param {string[]} tasks
 */
export function build(...tasks) {
  install();
  const args = ["run", ...tasks, "--filter=./packages/*", "--output-logs=errors-only"];
  run("turbo", args, { stdio: LOG_TO_STDERR });
}

/** Compiles the kernels and bundles every package's code. */
export function bundle() {
  install();
  whenChanged("bundle", bundled(), () => build("bundle"));
}

/** Whether `bundle` would have nothing to do. */
export function isBundled() {
  return isCurrent("install", INSTALLED) && isCurrent("bundle", bundled());
}

/** What the bundles are made from, and the bundles themselves. */
function bundled() {
  const parts = ["src", "assembly", "package.json", "dist"];
  const watched = readPackages().flatMap(({ folder }) => parts.map((part) => join("packages", folder, part)));
  return ["config", join("scripts", "build-kernel.mjs"), ...watched];
}

/**
 * Skips a step whose files are as it left them. Even a cache hit in turbo costs a second and
 * rewrites `dist` under any command that is running.
 * @param {string} name
 * @param {string[]} paths
 * @param {() => void} step
 */
function whenChanged(name, paths, step) {
  if (isCurrent(name, paths)) return;
  step();
  writeFileSync(stampOf(name), fingerprint(paths));
}

/**
 * @param {string} name
 * @param {string[]} paths
 */
function isCurrent(name, paths) {
  return existsSync(stampOf(name)) && readFileSync(stampOf(name), "utf8") === fingerprint(paths);
}

/** @param {string} name */
function stampOf(name) {
  return join(root, "node_modules", `.${name}-stamp`);
}

/** @param {string[]} paths */
function fingerprint(paths) {
  const hash = createHash("sha1");
  /** @param {string} path */
  const visit = (path) => {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats?.isDirectory()) for (const name of readdirSync(path)) visit(join(path, name));
    else hash.update(`${path} ${stats?.size} ${stats?.mtimeMs}\n`);
  };
  for (const path of paths) visit(join(root, path));
  return hash.digest("hex");
}
