/** The CPU time that `work` takes in this process, in milliseconds. */
export function cpuMilliseconds(work: () => void): number {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

/** Megabytes in use after a full collection: the heap, typed arrays and WebAssembly memory. */
export function retainedMegabytes(): number {
  // The first collection only queues the release of array buffers.
  globalThis.gc?.();
  globalThis.gc?.();
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / 2 ** 20;
}

/** Prints rows as a Markdown table, ready for the docs. */
export function printTable(rows: Record<string, string | number>[]): void {
  const line = (cells: unknown[]) => `| ${cells.join(" | ")} |`;
  const names = Object.keys(rows[0]);
  const body = rows.map((row) => line(names.map((name) => row[name])));
  console.log(`${[line(names), line(names.map(() => "---")), ...body].join("\n")}\n`);
}
