import { defineConfig } from "vitest/config";

export default defineConfig({
  // The snapshot of the flags loads the command's source. All else here uses the built packages.
  ssr: { resolve: { conditions: ["@pathcast/source", "node"] } },
  test: {
    root: import.meta.dirname,
    include: ["**/*.check.ts"],
    maxWorkers: "100%",
    maxConcurrency: 2,
    // Installs wait on the registry.
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
