import { PathcastError } from "@pathcast/core";
import { CommanderError } from "commander";
import { version as ownVersion } from "../package.json";
import { REDIS_VARIABLE } from "./flags/declared";
import { Interrupted } from "./interrupts";
import { EXIT, type Invocation } from "./invocation";
import { Outputs } from "./output/outputs";
import { ClosedPipe } from "./output/system-errors";
import { type Call, parseCall } from "./program";
import type { CommandStreams } from "./streams";
import { Messages } from "./terminal/messages";
import { passwordHider } from "./terminal/passwords";

/** The surroundings of `runCommand`. */
export interface CommandOptions {
  /** Those of the process by default. */
  streams?: CommandStreams;
  /** What `--version` prints: this package's version by default. */
  version?: string;
}

/**
 * Runs the `pathcast` command and gives its exit status: 0 for success, 1 if some series failed, and 2
 * for a bad call or a file that cannot be read or written. Errors are written to stderr, not thrown.
 * @example process.exitCode = await runCommand(["forecast", "sales.csv", "--horizon", "12"]);
 */
export async function runCommand(args: readonly string[], options: CommandOptions = {}): Promise<number> {
  const { streams = process, version = ownVersion } = options;
  // A failed write is reported to its own callback. Without a listener, the stream would throw it as well.
  for (const stream of [streams.stdout, streams.stderr]) stream.off("error", ignore).on("error", ignore);
  const messages = new Messages(streams.stderr, passwordHider(args, process.env[REDIS_VARIABLE]));
  const outputs = new Outputs(streams, () => messages.clearProgress());
  try {
    const call = parseCall(args, version, {
      writeOut: (text) => streams.stdout.write(text),
      writeErr: (text) => messages.usage(text),
    });
    messages.level = call.flags.quiet ? "quiet" : "verbose" in call.flags ? "verbose" : "normal";
    return await perform(call, { streams, messages, outputs });
  } catch (error) {
    if (error instanceof ClosedPipe) return EXIT.success;
    if (error instanceof Interrupted) return EXIT.interrupted;
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.success : EXIT.badCall;
    messages.error(error instanceof PathcastError ? error.message : `Unexpected ${String(error)}`);
    return EXIT.badCall;
  } finally {
    messages.clearProgress();
    await outputs.release();
  }
}

/** Each subcommand is loaded when called, so that help and mistyped flags answer at once. */
async function perform(call: Call, invocation: Invocation): Promise<number> {
  switch (call.command) {
    case "forecast":
      return (await import("./commands/forecast")).forecast(call.file, call.flags, invocation);
    case "anomalies":
      return (await import("./commands/anomalies")).anomalies(call.file, call.flags, invocation);
    case "impact":
      return (await import("./commands/impact")).impact(call.file, call.flags, invocation);
    case "backtest":
      return (await import("./commands/backtest")).backtest(call.file, call.flags, invocation);
    case "tune":
      return (await import("./commands/tune")).tune(call.file, call.flags, invocation);
    case "score":
      return (await import("./commands/score")).score(call.files, call.flags, invocation);
    case "watch":
      return (await import("./commands/watch")).watch(call.flags, invocation);
    case "worker":
      return (await import("./commands/worker")).worker(call.flags, invocation);
  }
}

function ignore(): void {}
