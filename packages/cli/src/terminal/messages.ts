import type { CommandStreams } from "../streams";
import { createProgress, NO_PROGRESS, type Progress } from "./progress";
import { withFlags } from "./settings";
import { spelledOut } from "./text";

/** All that goes to stderr passes through here, where passwords are hidden and users' text is made inert. */
export class Messages {
  level: "quiet" | "normal" | "verbose" = "normal";
  private progress = NO_PROGRESS;

  constructor(
    private readonly stderr: CommandStreams["stderr"],
    private readonly hidePasswords: (text: string) => string,
  ) {}

  /** What was chosen, skipped or done. */
  note(text: string): void {
    if (this.level !== "quiet") this.writeLines([this.hidePasswords(withFlags(text))]);
  }

  /** A command to paste, in which nothing is respelt. */
  command(text: string): void {
    if (this.level !== "quiet") this.writeLines([`  ${this.hidePasswords(text)}`]);
  }

  warning(text: string): void {
    this.note(`warning: ${text}`);
  }

  error(text: string): void {
    this.writeLines([this.hidePasswords(`error: ${withFlags(text)}`)]);
  }

  /** Help, or a refusal of the command line, which may have several lines. */
  usage(text: string): void {
    this.writeLines(this.hidePasswords(text).trimEnd().split("\n"));
  }

  /** A bar if someone is watching. Lines that are written meanwhile go above it. */
  async startProgress(): Promise<Progress> {
    if (this.stderr.isTTY && this.level !== "quiet") this.progress = await createProgress(this.stderr);
    return this.progress;
  }

  clearProgress(): void {
    this.progress.clear();
  }

  private writeLines(lines: string[]): void {
    this.clearProgress();
    this.stderr.write(lines.map((line) => `${spelledOut(line)}\n`).join(""));
  }
}
