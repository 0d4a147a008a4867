import { PathcastError } from "@pathcast/core";
import { describeRedisError, type RedisAddress } from "./address";
import { slotOf } from "./protocol";

/** Whether an error, or a job's reason for failing, says that Redis has reached `maxmemory`. */
export function isOutOfMemory(error: unknown): boolean {
  return /\bOOM command not allowed/.test(String(error));
}

/** A command that Redis refused, with the remedy where one is known. */
export function refusedCommand(error: unknown, address: RedisAddress): PathcastError {
  // Redis adds the checksum and line of a script, which mean nothing to a user.
  const reason = describeRedisError(error, address).replace(/\.? script: .*/s, "");
  const message = `Redis at ${address.label} refused a command: ${reason}.${remedyFor(reason)}`;
  return new PathcastError("REDIS_UNAVAILABLE", message);
}

function remedyFor(reason: string): string {
  if (isOutOfMemory(reason)) {
    return ` It needs room for a run's whole output: raise its maxmemory, or split the series over several runs. Interrupted runs keep their results for a day in the keys ${slotOf("*")}, which are safe to delete.`;
  }
  if (/NOPERM|ACL|can't (run|access)/.test(reason)) {
    return " Its user needs the permissions ~pathcast:* +@all -@dangerous.";
  }
  if (/READONLY/.test(reason)) return " Give the URL of the primary, not of a replica.";
  return /unknown.*command|syntax error/i.test(reason) ? " Pathcast needs Redis 6.2 or later." : "";
}
