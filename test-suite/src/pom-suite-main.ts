// Usage: npm run pom-suite -- [FOLDER]
import { join, resolve } from "node:path";
import { pomCases } from "./pom-suite.js";
import { ROOT } from "./support/cli.js";

const given = process.argv[2];
const cases = pomCases(given ? resolve(process.env.INIT_CWD ?? ".", given) : join(ROOT, "test-suite/fixtures/pom"));
const passed = cases.filter(({ name, run }) => {
  try {
    run();
    return true;
  } catch (error) {
    console.log(`${name}: ${String(error)}`);
    return false;
  }
});
console.log(`${passed.length} of ${cases.length} cases pass`);
if (passed.length < cases.length || cases.length === 0) process.exitCode = 1;
