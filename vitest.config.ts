import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const PACKAGES = fileURLToPath(new URL("packages", import.meta.url));
const SUPPORT = fileURLToPath(new URL("test-suite/src/support", import.meta.url));

export default defineConfig(({ mode }) => ({
  // The libraries are tested from their source, so only the tests of the CLI and the playground need a build.
  resolve: {
    alias: [
      { find: /^@confshift\/([a-z]+)$/, replacement: `${PACKAGES}/$1/src/index.ts` },
      { find: /^@confshift\/([a-z]+)\/([a-z-]+)$/, replacement: `${PACKAGES}/$1/src/$2.ts` },
      // The packages' tests share the helpers of test-suite, which is never published.
      { find: "#support", replacement: SUPPORT },
    ],
  },
  test: {
    // The install tests need the network and take minutes, so they run apart.
    include:
      mode === "install"
        ? ["test-suite/install/*.test.ts"]
        : ["{packages,apps}/*/src/**/*.test.ts", "test-suite/tests/**/*.test.ts"],
    // By default one core is left free, which on two cores doubles the time.
    maxWorkers: "100%",
    // Each worker loads the sources once for all its files. So a test must undo what it changes in the process.
    isolate: false,
    // Tests start git, tig or a browser many times, and an install waits on the registry.
    testTimeout: mode === "install" ? 1_500_000 : 300_000,
    hookTimeout: 600_000,
  },
}));
