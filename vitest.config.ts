import { defineConfig } from "vitest/config";

export default defineConfig(({ mode }) => ({
  test: {
    // The install tests need the network and take minutes, so they run apart.
    include:
      mode === "install"
        ? ["test-suite/install/*.test.ts"]
        : ["{packages,apps}/*/src/**/*.test.ts", "test-suite/tests/*.test.ts"],
    // Some tests start git, tig, npm or a browser many times.
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
}));
