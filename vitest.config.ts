import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{packages,apps}/*/src/**/*.test.ts", "test-suite/tests/**/*.test.ts"],
    // Some tests start git, tig, npm or a browser many times.
    testTimeout: 180_000,
    hookTimeout: 300_000,
  },
});
