import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { ROOT } from "../src/support/cli.js";
import { createFolder, removeFolder } from "../src/support/scratch.js";
import { run } from "./outside.js";

const folder = createFolder({ "a.yaml": "# note\nk: 1\n" });
const repository = join(folder, "repository");
const QUICKLY = ["--no-audit", "--no-fund", "--prefer-offline"];

beforeAll(() => {
  const filter = (path) => !["node_modules", "dist", ".git", ".turbo"].includes(basename(path));
  cpSync(ROOT, repository, { recursive: true, filter });
  run(repository, "git", "init", "-q");
  run(repository, "git", "add", "-A");
  run(
    repository,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.org",
    "-c",
    "commit.gpgsign=false",
    "commit",
    "-qm",
    "test",
  );
});
afterAll(() => removeFolder(folder));

function expectToConvert(bin) {
  expect(run(folder, join(folder, bin), "convert", "a.yaml", "--to", "pom")).toBe("# note\nk = 1\n");
}

test("installs globally from a git URL", () => {
  run(folder, "npm", "install", "-g", "--prefix", "from-git", ...QUICKLY, `git+file://${repository}`);
  expectToConvert("from-git/bin/confshift");
});

test("installs into a project from a git URL", () => {
  mkdirSync(join(folder, "project"));
  writeFileSync(join(folder, "project/package.json"), "{}");
  run(join(folder, "project"), "npm", "install", ...QUICKLY, `git+file://${repository}`);
  expectToConvert("project/node_modules/.bin/confshift");
});

test("installs from a tarball that a fresh checkout packs", () => {
  const tarball = run(repository, "npm", "pack").trim().split("\n").at(-1);
  run(folder, "npm", "install", "-g", "--prefix", "from-tarball", ...QUICKLY, join(repository, tarball));
  expectToConvert("from-tarball/bin/confshift");
});
