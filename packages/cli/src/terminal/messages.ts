import type { CommandStreams } from "../streams";
import { createProgress, NO_PROGRESS, type Progress } from "./progress";
import { withFlags } from "./settings";
import { spelledOut } from "./text";

const MOST_KEPT = 10_000;

/** All that goes to stderr passes through here, where passwords are hidden and users' text is made inert. */
export class Messages {
  level: "quiet" | "normal" | "verbose" = "normal";
  /** The first of the notes, warnings and errors so far, whatever the level, for a file that carries them. */
  readonly told: string[] = [];
  private progress = NO_PROGRESS;

  constructor(
    private readonly stderr: CommandStreams["stderr"],
    private readonly hidePasswords: (text: string) => string,
  ) {}

  /** What was chosen, skipped or done. */
  note(text: string): void {
    const line = this.kept(text);
    if (this.level !== "quiet") this.writeLines([line]);
  }

  /** A line of a table or a command to paste. It holds users' text without quotes, so nothing in it is respelt. */
  verbatim(line: string): void {
    if (this.level !== "quiet") this.writeLines([this.hidePasswords(line)]);
  }

  warning(text: string): void {
    this.note(`warning: ${text}`);
  }

  error(text: string): void {
    this.writeLines([this.kept(`error: ${text}`)]);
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

  private kept(text: string): string {
    const line = this.hidePasswords(withFlags(text));
    if (this.told.length < MOST_KEPT) this.told.push(line);
    return line;
  }

  private writeLines(lines: string[]): void {
    this.clearProgress();
    this.stderr.write(lines.map((line) => `${spelledOut(line)}\n`).join(""));
  }
}
