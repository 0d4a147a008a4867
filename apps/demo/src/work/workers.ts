export const readWorker = () => new Worker(new URL("./read.worker.ts", import.meta.url), { type: "module" });

export const fitWorker = () => new Worker(new URL("./fit.worker.ts", import.meta.url), { type: "module" });
