import { defineConfig } from "vitest/config";

export default defineConfig({
  // Tests import workspace packages from their source, so they need no build.
  ssr: { resolve: { conditions: ["@pathcast/source", "node"] } },
  test: {
    include: ["**/test/**/*.test.ts"],
    // Vitest would leave one core idle, which on two cores doubles the time.
    maxWorkers: "100%",
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
