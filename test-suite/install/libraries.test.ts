import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { ROOT } from "../src/support/cli.js";
import { PACKAGES, programsIn, readPage } from "../src/support/markdown.js";
import { createFolder, removeFolder } from "../src/support/scratch.js";
import { run } from "./outside.js";

const folder = createFolder();
const tool = (name, owner = "") => join(ROOT, owner, "node_modules/.bin", name);
const tarballOf = (name) =>
  join(
    folder,
    readdirSync(folder).find((file) => file.startsWith(`confshift-${name}-`)),
  );

function install(project, names) {
  const path = join(folder, project);
  mkdirSync(path);
  writeFileSync(join(path, "package.json"), '{"type": "module"}');
  run(path, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...names.map(tarballOf));
  return path;
}

beforeAll(() => {
  run(ROOT, tool("pnpm"), "--filter", "./packages/*", "pack", "--pack-destination", folder);
  install("all", PACKAGES);
});
afterAll(() => removeFolder(folder));

describe.for(PACKAGES)("@confshift/%s", (name) => {
  test("has README examples that type-check and run outside the workspace", () => {
    const examples = programsIn(readPage(`packages/${name}/README.md`));
    const project = join(folder, "all");
    expect(examples).not.toEqual([]);
    examples.forEach(({ code, output }, index) => {
      writeFileSync(join(project, `${name}-${index}.ts`), code);
      run(project, tool("tsc"), "--strict", "--module", "nodenext", "--target", "es2022", `${name}-${index}.ts`);
      expect(run(project, process.execPath, `${name}-${index}.js`)).toBe(output);
    });
  });

  test("passes publint and attw", () => {
    expect(run(folder, tool("publint", "test-suite"), "run", "--strict", tarballOf(name))).toContain("All good");
    expect(() => run(folder, tool("attw", "test-suite"), "--profile", "esm-only", tarballOf(name))).not.toThrow();
  });
});

test("pom, tigrc and gitconfig pull in nothing but core", () => {
  const modules = join(install("light", ["core", "pom", "tigrc", "gitconfig"]), "node_modules");
  expect(readdirSync(modules).filter((entry) => !entry.startsWith("."))).toEqual(["@confshift"]);
  expect(readdirSync(join(modules, "@confshift"))).toEqual(["core", "gitconfig", "pom", "tigrc"]);
});
