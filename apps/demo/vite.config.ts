import { defaultClientConditions, defineConfig } from "vite";

export default defineConfig(({ mode }) => ({
  // Relative addresses let the built folder be served from any path.
  base: "./",
  server: { host: "127.0.0.1" },
  preview: { host: "127.0.0.1" },
  // A build takes the packages as they are published; development follows their source.
  resolve: mode === "development" ? { conditions: ["@pathcast/source", ...defaultClientConditions] } : {},
  // Only a worker that is a module can load the holidays on demand.
  worker: { format: "es" as const },
  build: { assetsInlineLimit: 0, chunkSizeWarningLimit: 1600 },
}));
