/**
 * For a stat of what may be a pipe. Node 20 keeps plain stats in one shared buffer, and while that says "pipe",
 * `import()` stops following symbolic links, such as pnpm's. BigInt stats have a buffer of their own.
 */
export const AS_BIGINT = { bigint: true } as const;
