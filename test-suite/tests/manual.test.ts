import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { ROOT } from "../src/support/cli.js";
import { commandsIn, PACKAGES, programsIn, readPage } from "../src/support/markdown.js";
import { cleanEnvironment } from "../src/support/scratch.js";
import { exampleHome } from "./example-home.js";
import { home } from "./home.js";

const docs = readdirSync(join(ROOT, "docs")).flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : []));

const pages = ["README.md", ...docs, ...PACKAGES.map((name) => `packages/${name}/README.md`)];

describe.for(pages.filter((path) => /^```(?:console|js)$/m.test(readPage(path))))("%s", (path) => {
  const page = readPage(path);

  if (commandsIn(page).length > 0) {
    test("its commands print what it shows", () => {
      const { folder, run } = home();
      cpSync(join(ROOT, "docs/examples"), join(folder, path === "README.md" ? "docs/examples" : ""), {
        recursive: true,
      });
      for (const { code, output } of commandsIn(page)) expect(run(`{ ${code}; } 2>&1`).stdout, code).toBe(output);
    });
  }

  for (const { code, output } of programsIn(page)) {
    test("its program prints what it shows", () => {
      const cwd = exampleHome();
      const options = { cwd, input: code, env: cleanEnvironment(cwd), encoding: "utf8" };
      expect(execFileSync(process.execPath, ["--input-type=module"], options)).toBe(output);
    });
  }
});

test("every link between pages leads to a file and a heading", () => {
  for (const path of ["README.md", ...docs]) {
    for (const [link, file, anchor] of readPage(path).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]+))?\)/g)) {
      const target = file ? join(dirname(path), file) : path;
      expect(existsSync(join(ROOT, target)), `${path}: ${link}`).toBe(true);
      if (anchor)
        expect(readPage(target), `${path}: ${link}`).toMatch(new RegExp(`^#+ ${anchor.replaceAll("-", ".")}$`, "im"));
    }
  }
});

const REPORTED_CODE =
  /(?<=(?:\b(?:refuse|[rR]eport\.(?:error|warn|note|changed))\(\s*|\bcode: )")[a-z-]+(?=")|(?<=")tig-[a-z-]+(?<!-version)(?=")/g;

test("every diagnostic code is described", () => {
  const described = readPage("docs/diagnostics.md")
    .split("\n## Codes\n")[1]
    .match(/(?<=^\| `)[a-z-]+/gm);
  const ofCore = readPage("packages/core/src/diagnostics/codes.ts").match(/(?<=\| ")[a-z-]+/g);
  const ofPackages = PACKAGES.flatMap((name) =>
    readdirSync(join(ROOT, "packages", name, "src"), { recursive: true })
      .filter((file) => /(?<!\.test)\.ts$/.test(file))
      .flatMap((file) => readPage(`packages/${name}/src/${file}`).match(REPORTED_CODE) ?? []),
  );
  expect(described.toSorted()).toEqual([...new Set([...ofCore, ...ofPackages])].sort());
});
