export { type CommandOptions, runCommand } from "./run";
export type { CommandStreams } from "./streams";
