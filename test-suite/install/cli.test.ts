import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { ROOT } from "../src/support/cli.js";
import { createFolder, inFolder, removeFolder } from "../src/support/scratch.js";
import { installNode, nodeVersionsOf } from "./node-versions.js";
import { QUICKLY, run, runUnder } from "./outside.js";

const folder = createFolder();
const repository = join(folder, "repository");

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
  const tarball = run(repository, "npm", "pack").trim();
  run(folder, "npm", "install", "-g", "--prefix", "from-tarball", ...QUICKLY, join(repository, tarball));
});
afterAll(() => removeFolder(folder));

const RUSSIAN = "Настройки сервера хранятся в этом файле и читаются при каждом запуске программы";
const FILES = {
  "a.yaml": "# note\nk: 1\n",
  "large.yaml": "- item\n".repeat(100_000),
  "middling.yaml": "- item\n".repeat(10_000),
  "schema.json": '{ "properties": { "k": { "type": "integer" } } }',
  "a.tigrc": "set tab-size = 4\n",
  // In Windows-1251.
  "russian.pom": Buffer.from(
    [...`title = ${RUSSIAN}\n`].map((letter) => letter.charCodeAt(0) - (letter > "~" ? 0x350 : 0)),
  ),
  "plugin.mjs": "export default { name: 'mine', fileNames: /$^/, traits: {}, parse() {}, stringify() {}, apply() {} };",
};

/** Between them, these use each library and each module of Node's that is loaded late. */
const COMMANDS = [
  ["convert a.yaml --to pom", "# note\nk = 1\n"],
  ["set a.yaml k 2", ""],
  ["convert a.yaml --to pom", "# note\nk = 2\n"],
  ["set a.yaml k 3 --dry-run", expect.stringContaining("-k: 2\n+k: 3\n")],
  ["check a.yaml --schema schema.json", ""],
  ["get russian.pom title", `${RUSSIAN}\n`],
  ["get middling.yaml [0]", "item\n"],
  ["get large.yaml [0]", "item\n"],
  ["tig check a.tigrc", ""],
  ["--plugin plugin.mjs --help", expect.stringContaining("Formats: mine,")],
  ["set --help", expect.stringContaining("--dry-run")],
];

function expectToWork(bin, node = process.execPath) {
  inFolder(FILES, (home) => {
    for (const [line, output] of COMMANDS)
      expect(runUnder(node, home, join(folder, bin), ...line.split(" ")), line).toEqual(output);
  });
}

test("installs into a project from a git URL", () => {
  mkdirSync(join(folder, "project"));
  writeFileSync(join(folder, "project/package.json"), "{}");
  run(join(folder, "project"), "npm", "install", ...QUICKLY, `git+file://${repository}`);
  expectToWork("project/node_modules/.bin/confshift");
});

describe.for(nodeVersionsOf("package.json"))("under Node %s", (version) => {
  let node = "";
  beforeAll(() => {
    node = installNode(folder, version);
  });

  test("installs globally from a git URL", () => {
    runUnder(
      node,
      folder,
      "npm",
      "install",
      "-g",
      "--prefix",
      `from-git-${version}`,
      ...QUICKLY,
      `git+file://${repository}`,
    );
    expectToWork(`from-git-${version}/bin/confshift`, node);
  });

  test("runs from a tarball that a fresh checkout packs", () => {
    expectToWork("from-tarball/bin/confshift", node);
  });
});
