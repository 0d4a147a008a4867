import type { Outputs } from "./output/outputs";
import type { CommandStreams } from "./streams";
import type { Messages } from "./terminal/messages";

/** What a subcommand works with. */
export interface Invocation {
  streams: CommandStreams;
  messages: Messages;
  outputs: Outputs;
}

export const EXIT = { success: 0, seriesFailed: 1, badCall: 2, interrupted: 130 } as const;
