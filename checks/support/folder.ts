// Temporary folders outside the checkout, in which commands run as they would for a user.
import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { afterAll } from "vitest";
import { root } from "../../scripts/packages.mjs";

/** What `npm run`, a tool's shim or git sets that would lead a command back to the checkout. */
const CHECKOUT_VARIABLES =
  /^(INIT_CWD|NODE_(PATH|ENV)|GIT_(DIR|INDEX_FILE)|npm_config_local_prefix|VITEST.*)$/;

export const USER_ENVIRONMENT = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !CHECKOUT_VARIABLES.test(name)),
);

/** Gives the command's stdout. If it fails, the error holds all that it printed. */
export async function runIn(cwd: string, program: string, args: string[], variables = {}): Promise<string> {
  const options = { cwd, env: { ...USER_ENVIRONMENT, ...variables }, maxBuffer: 2 ** 26 };
  try {
    return (await promisify(execFile)(program, args, options)).stdout;
  } catch (error) {
    const { message, stdout } = error as Error & { stdout?: string };
    throw new Error(`${message}\n${stdout ?? ""}`);
  }
}

const made: string[] = [];
afterAll(() => {
  for (const path of made) rmSync(path, { recursive: true, force: true });
});

/** An empty folder, which is deleted when the file's checks are over. */
export class Folder {
  readonly path = mkdtempSync(join(tmpdir(), "pathcast-check-"));

  constructor() {
    made.push(this.path);
  }

  run(program: string, args: string[], variables?: Record<string, string>): Promise<string> {
    return runIn(this.path, program, args, variables);
  }

  read(name: string): string {
    return readFileSync(join(this.path, name), "utf8");
  }

  write(name: string, text: string): void {
    mkdirSync(dirname(join(this.path, name)), { recursive: true });
    writeFileSync(join(this.path, name), text);
  }

  /** Copies a file or folder of the checkout. */
  copy(from: string, to = from): void {
    cpSync(join(root, from), join(this.path, to), { recursive: true });
  }
}

/** A new repository of the checkout's files as they are now, committed or not. */
export async function copyOfRepository(keep: (file: string) => boolean = () => true): Promise<Folder> {
  const copy = new Folder();
  const listed = await copy.run("git", ["-C", root, "ls-files", "-z", "-co", "--exclude-standard"]);
  for (const file of listed.split("\0"))
    if (file && existsSync(join(root, file)) && keep(file)) copy.copy(file);
  const author = { "user.name": "Check", "user.email": "check@example.invalid" };
  await copy.run("git", ["init", "--quiet", "--initial-branch=main"]);
  for (const setting of Object.entries({ ...author, "commit.gpgSign": "false", "tag.gpgSign": "false" })) {
    await copy.run("git", ["config", ...setting]);
  }
  await copy.run("git", ["add", "--all"]);
  await copy.run("git", ["commit", "--quiet", "--message=Copy"]);
  return copy;
}
