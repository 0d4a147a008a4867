// Signals are caught only while there is something to clean up. At any other time Ctrl-C keeps its
// default action, which also cuts through a long fit.
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

type CleanUp = () => unknown;
const cleanUps = new Set<CleanUp>();

/** Ends a run that a signal has cut short. */
export class Interrupted extends Error {}

/** Has `cleanUp` run, and awaited, before a signal ends the process. Gives the function that cancels this. */
export function onInterrupt(cleanUp: CleanUp): () => void {
  if (cleanUps.size === 0) for (const signal of SIGNALS) process.on(signal, cleanUpAndDie);
  cleanUps.add(cleanUp);
  return () => {
    cleanUps.delete(cleanUp);
    if (cleanUps.size === 0) stopCatching();
  };
}

function stopCatching(): void {
  for (const signal of SIGNALS) process.off(signal, cleanUpAndDie);
}

/** Dying of the signal itself, and not with a status, is what stops a shell's loop. A second one does not wait. */
async function cleanUpAndDie(signal: NodeJS.Signals): Promise<void> {
  const cleaning = Array.from(cleanUps, async (cleanUp) => cleanUp());
  stopCatching();
  await Promise.allSettled(cleaning);
  process.kill(process.pid, signal);
}
