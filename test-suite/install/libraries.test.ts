import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { ROOT } from "../src/support/cli.js";
import { copyExamples } from "../src/support/examples.js";
import { PACKAGES, programsIn, readPage } from "../src/support/markdown.js";
import { cleanEnvironment, createFolder, removeFolder } from "../src/support/scratch.js";
import { installNode, nodeVersionsOf } from "./node-versions.js";
import { QUICKLY, run } from "./outside.js";

const CORE = "packages/core/package.json";
const NODE_VERSIONS = nodeVersionsOf(CORE);

const folder = createFolder();
const tool = (name, owner = "") => join(ROOT, owner, "node_modules/.bin", name);
const tarballOf = (name) =>
  join(
    folder,
    readdirSync(folder).find((file) => new RegExp(`^confshift-${name}-\\d`).test(file)),
  );

function install(project, names, others = []) {
  const path = join(folder, project);
  mkdirSync(path);
  writeFileSync(join(path, "package.json"), '{"type": "module"}');
  run(path, "npm", "install", ...QUICKLY, ...names.map(tarballOf), ...others);
  return path;
}

let nodes = [];

beforeAll(() => {
  nodes = NODE_VERSIONS.map((version) => installNode(folder, version));
  run(ROOT, tool("pnpm"), "--filter", "./packages/*", "pack", "--pack-destination", folder);
  install("all", PACKAGES, [`zod@${JSON.parse(readPage("test-suite/package.json")).devDependencies.zod}`]);
});
afterAll(() => removeFolder(folder));

/** A project with every package and no types of Node, whose compiler also checks the packages' declarations. */
function compile(file) {
  const options = ["--strict", "--module", "nodenext", "--target", "es2022", "--skipLibCheck", "false"];
  run(join(folder, "all"), tool("tsc"), ...options, file);
}

function expectProgramsToRun(page) {
  const programs = programsIn(readPage(page));
  expect(programs).not.toEqual([]);
  programs.forEach(({ code, output }, index) => {
    const home = join(folder, "all", `${page.replace(/\W/g, "-")}-${index}`);
    mkdirSync(home);
    writeFileSync(join(home, "program.ts"), code);
    compile(join(home, "program.ts"));
    for (const [index, node] of nodes.entries()) {
      const cwd = join(home, NODE_VERSIONS[index]);
      copyExamples(cwd);
      const options = { cwd, env: cleanEnvironment(cwd), encoding: "utf8" };
      expect(execFileSync(node, ["../program.js"], options), node).toBe(output);
    }
  });
}

describe.for(PACKAGES)("@confshift/%s", (name) => {
  // flat has only an internal entry, and so no example.
  test.skipIf(name === "flat")("has README examples that type-check and run outside the workspace", () => {
    expectProgramsToRun(`packages/${name}/README.md`);
  });

  test("passes publint and attw", () => {
    expect(run(folder, tool("publint", "test-suite"), "run", "--strict", tarballOf(name))).toContain("All good");
    expect(() => run(folder, tool("attw", "test-suite"), "--profile", "esm-only", tarballOf(name))).not.toThrow();
  });

  test("has the engines that the tests run under", () => {
    const enginesOf = (path) => JSON.parse(readPage(path)).engines;
    expect(enginesOf(`packages/${name}/package.json`)).toEqual(enginesOf(CORE));
  });

  test("lets a program import each of its entries under each Node", () => {
    const { exports } = JSON.parse(readPage(`packages/${name}/package.json`));
    const entries = Object.keys(exports).filter((entry) => !entry.endsWith(".json"));
    const program = entries.map((entry) => `import "@confshift/${name}${entry.slice(1)}";`).join("");
    for (const node of nodes)
      expect(() => run(join(folder, "all"), node, "--input-type=module", "-e", program)).not.toThrow();
  });

  test("lets a program require each of its entries, and its package.json", () => {
    const program = `const { exports } = require("@confshift/${name}/package.json");
      for (const entry of Object.keys(exports)) require("@confshift/${name}" + entry.slice(1));
      console.log(Object.keys(exports).join(" "));`;
    expect(run(join(folder, "all"), process.execPath, "--input-type=commonjs", "-e", program)).toContain(
      "package.json",
    );
  });
});

test("the manual's recipes type-check and run outside the workspace", () => {
  expectProgramsToRun("docs/libraries.md");
});

test("the types say what a user expects", () => {
  cpSync(new URL("typed-use.ts", import.meta.url), join(folder, "all/typed-use.ts"));
  expect(() => compile("typed-use.ts")).not.toThrow();
});

test("the formats that need no library pull in nothing but core and its detector of encodings", () => {
  const names = ["core", "env", "flat", "gitconfig", "json", "pom", "properties", "tig", "tigrc"];
  const modules = join(install("light", names), "node_modules");
  expect(readdirSync(modules).filter((entry) => !entry.startsWith("."))).toEqual(["@confshift", "chardet"]);
  expect(readdirSync(join(modules, "@confshift"))).toEqual(names);
});
