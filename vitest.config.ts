import { fileURLToPath } from "node:url";
import { defineConfig, type Plugin } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";

const PACKAGES = fileURLToPath(new URL("packages", import.meta.url));
const SUPPORT = fileURLToPath(new URL("test-suite/src/support", import.meta.url));

/** Gives the tests each library's built files in the place of its source. Node runs those a quarter faster than vitest does. */
const builtLibraries: Plugin = {
  name: "built-libraries",
  enforce: "pre",
  async resolveId(id, importer) {
    const found = await this.resolve(id, importer);
    return found?.id.replace(/(?<=\/packages\/\w+\/)src(\/.*)(?<!\.test)\.ts$/, "dist$1.js");
  },
};

/** vitest starts with the longest texts. These are short and take long, so one of them would end the run alone. */
const SLOW = /(?:properties|limits|misuse|playground|git-merge|tig-homes|manual|yaml\/src\/parse)\.test/;

class SlowFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    return (await super.sort(files)).sort((a, b) => Number(SLOW.test(b.moduleId)) - Number(SLOW.test(a.moduleId)));
  }
}

export default defineConfig(({ mode }) => ({
  plugins: mode === "built" ? [builtLibraries] : [],
  // In other modes, the libraries are tested from their source, so only the tests of the CLI and the playground need a build.
  resolve: {
    alias: [
      { find: /^@confshift\/([a-z]+)$/, replacement: `${PACKAGES}/$1/src/index.ts` },
      { find: /^@confshift\/([a-z]+)\/([a-z-]+)$/, replacement: `${PACKAGES}/$1/src/$2.ts` },
      { find: "#time-limit", replacement: `${PACKAGES}/schema/src/reading/time-limit.ts` },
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
    server: { deps: { external: [/\/packages\/\w+\/dist\//] } },
    sequence: { sequencer: SlowFirst },
    setupFiles: `${SUPPORT}/free-memory.ts`,
    execArgv: ["--expose-gc"],
    // Tests start git, tig or a browser many times, and an install waits on the registry.
    testTimeout: mode === "install" ? 1_500_000 : 300_000,
    hookTimeout: 600_000,
  },
}));
