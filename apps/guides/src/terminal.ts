import { execFileSync } from "node:child_process";
import { Readable, Writable } from "node:stream";
import { runCommand } from "@pathcast/cli";

/** The chart that follows a table, down to its legend. The pages have pictures in its place. */
const TEXT_CHART = /(?<=\n)\n(.*\n)?.*┤[\s\S]*?• past.*\n/;
/** The command as it is installed, or as a clone runs it. */
const PATHCAST = /^(pathcast|npm start -s --) /;

/** What a terminal shows for one line of plain words, with no pipes or quotes. Throws if the command fails. */
export async function runInTerminal(line: string): Promise<string> {
  if (!PATHCAST.test(line)) {
    const [program, ...args] = line.split(" ");
    return execFileSync(program, args, { encoding: "utf8" });
  }
  let screen = "";
  const toScreen = () =>
    new Writable({
      write(chunk, _encoding, done) {
        screen += chunk;
        done();
      },
    });
  const stdout = Object.assign(toScreen(), { isTTY: true });
  const streams = { stdin: Readable.from([]), stdout, stderr: toScreen() };
  // One thread gives the same results, and needs no build.
  const args = [...line.replace(PATHCAST, "").split(" "), "--threads", "1"];
  const status = await runCommand(args, { streams });
  if (status !== 0) throw new Error(`${line} ended with status ${status}:\n${screen}`);
  return screen.replace(TEXT_CHART, "");
}
