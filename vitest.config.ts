import { defineConfig } from "vitest/config";

export default defineConfig(({ mode }) => ({
  test: {
    // The install tests need the network and take minutes, so they run apart.
    include:
      mode === "install"
        ? ["test-suite/install/*.test.ts"]
        : ["{packages,apps}/*/src/**/*.test.ts", "test-suite/tests/*.test.ts"],
    // Tests start git, tig or a browser many times, and an install waits on the registry.
    testTimeout: mode === "install" ? 1_500_000 : 300_000,
    hookTimeout: 600_000,
  },
}));
