// Node's modules are looked up at run time, so that no bundler has to resolve them.

export interface NodePort {
  on(event: string, listener: (value: unknown) => void): void;
  postMessage(message: unknown): void;
}

interface NodeModules {
  "node:os": { availableParallelism(): number };
  "node:worker_threads": {
    parentPort: NodePort | null;
    Worker: new (
      script: URL,
      options: object,
    ) => NodePort & Record<"ref" | "unref" | "terminate", () => void>;
  };
}

/** Undefined outside Node, and before Node 20.16. */
export function nodeModule<Name extends keyof NodeModules>(name: Name): NodeModules[Name] | undefined {
  const { process } = globalThis as { process?: { getBuiltinModule?(name: Name): NodeModules[Name] } };
  return process?.getBuiltinModule?.(name);
}
