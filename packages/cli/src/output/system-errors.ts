import { PathcastError } from "@pathcast/core";

const CAUSES: Record<string, string> = {
  EACCES: "permission was denied",
  EDQUOT: "the disk quota is used up",
  EFBIG: "it would pass the limit on a file's size",
  EISDIR: "it is a folder",
  ELOOP: "its symbolic links form a loop",
  ENAMETOOLONG: "its name is too long",
  ENOSPC: "the disk is full",
  ENOTDIR: "a part of its path is not a folder",
  EPERM: "permission was denied",
  EROFS: "the file system is read-only",
};

/** Whoever was reading the output has stopped, as `head` does. That is no fault. */
export class ClosedPipe extends Error {}

export function isClosedPipe(error: unknown): boolean {
  return systemCode(error) === "EPIPE" || systemCode(error) === "ECONNRESET";
}

function systemCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error ? String(error.code) : undefined;
}

export function readFailure(label: string, error: unknown): PathcastError {
  if (error instanceof PathcastError) return error;
  const cause = systemCode(error) === "ENOENT" ? "there is no such file" : describeCause(error);
  return new PathcastError("UNREADABLE_FILE", `Cannot read ${label}: ${cause}.`, { cause: error });
}

export function writeFailure(label: string, error: unknown): PathcastError {
  if (error instanceof PathcastError) return error;
  const cause = systemCode(error) === "ENOENT" ? "its folder does not exist" : describeCause(error);
  return new PathcastError("UNWRITABLE_FILE", `Cannot write ${label}: ${cause}.`, { cause: error });
}

function describeCause(error: unknown): string {
  return CAUSES[systemCode(error) ?? ""] ?? (error instanceof Error ? error.message : String(error));
}
