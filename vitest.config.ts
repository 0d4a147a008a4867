import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";

/** Vitest starts the largest files first, but the demo's is small and takes the longest. */
class DemoFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const isDemo = ({ moduleId }: TestSpecification) => Number(moduleId.includes("/apps/demo/"));
    return (await super.sort(files)).sort((one, other) => isDemo(other) - isDemo(one));
  }
}

export default defineConfig({
  // Tests import workspace packages from their source, so they need no build.
  ssr: { resolve: { conditions: ["@pathcast/source", "node"] } },
  test: {
    include: ["**/test/**/*.test.ts"],
    // One more than the cores, since the tests of browsers and queues mostly wait.
    maxWorkers: availableParallelism() + 1,
    sequence: { sequencer: DemoFirst },
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
