import { execFile } from "node:child_process";
import { createServer } from "node:http";
import { formatOfFile } from "@confshift/convert";
import { parse } from "@confshift/yaml";
import { describe, expect, onTestFinished, test } from "vitest";
import { CLI } from "../src/support/cli.js";
import { readPage } from "../src/support/markdown.js";
import { need } from "../src/support/programs.js";
import { cleanEnvironment } from "../src/support/scratch.js";
import { home } from "./home.js";

const PORT = '{"properties": {"port": {"type": "integer"}}, "additionalProperties": false}';

/** Every file is broken, so the errors show which were checked. */
const broken = (...names) => Object.fromEntries(names.map((name) => [name, "{"]));
const filesIn = (stderr) => [...new Set(stderr.match(/^[^ ][^:\n]*(?=:\d+:\d+: error)/gm))].sort();
const headlinesIn = (stderr) => stderr.split("\n").filter((line) => /^\S/.test(line));

describe("the walk", () => {
  test("takes the files that git takes", (context) => {
    need(context, "git");
    const { run } = home({
      ...broken("a.json", "A.json", "top.json", "own.json", "build/a.json", "logs/a.json", "logs/keep.json"),
      ...broken("sub/top.json", "sub/own.json", "sub/build/a.json", "sub/build/x.min.json", "sub/[x]/a.json"),
      ...broken("sub/deep/a.json", "sub/deep/b.json", "sub/deep/build/a.json", "#a.json"),
      ".gitignore": "A.json\r\n/top.json\nbuild/\nlogs/*\n!logs/keep.json\n*.min.json\n\\#a.json\n\\[x\\]\n",
      "sub/.gitignore": "!/build/\n!own.json\ndeep/a.json\n!\\[x\\]\n",
    });
    run("git init -q && echo own.json > .git/info/exclude");
    for (const folder of [".", "sub", "sub/deep"]) {
      const ofGit = run(`cd ${folder} && git ls-files -o --exclude-standard '*.json'`).stdout.trim().split("\n");
      expect(filesIn(run(`cd ${folder} && confshift check .`).stderr)).toEqual(ofGit.sort());
    }
    expect(filesIn(run("confshift check build A.json").stderr)).toEqual(["A.json", "build/a.json"]);
  });

  test("leaves out what is excluded, dependencies, and programs with the name of a format", () => {
    const { run } = home({
      ...broken("p/a.json", "p/b.yml", "p/x/fixtures/a.json", "p/gen/a.json", "p/x/gen/a.json", "named.yml"),
      ...broken("p/node_modules/a.json", "p/gitconfig.go", "p/tigrc.5.adoc", "p/notes.txt"),
      "p/haproxy.cfg": "# The proxy\nglobal\n  maxconn 10\n",
      "p/own.cfg": "# The program\n[a]\nb = 1\n",
      "p/tigrc-test": "#!/bin/sh\n{",
      "p/Info.plist": Buffer.from("bplist00\xd1\0\xff", "latin1"),
    });
    const { stderr } = run(
      "confshift check p p/a.json named.yml --exclude fixtures/ --exclude '*.{yml,ini}' --exclude ./gen",
    );
    expect(filesIn(stderr)).toEqual(["p/a.json", "p/x/gen/a.json"]);
    expect(stderr).toContain("in 3 files");
  });

  test("follows links to files, and no link to a folder", () => {
    const { run } = home({ "p/a.json": "{}", ...broken("other/b.json") });
    const links =
      "ln -s .. p/up && ln -s ../other/b.json p/b.json && ln -s loop.json p/loop.json && mkfifo p/pipe.json";
    expect(headlinesIn(run(`${links} && confshift check p`).stderr)).toEqual([
      "warning: p/loop.json is a symbolic link that leads to no file, and is not checked [io]",
      expect.stringMatching(/^p\/b.json:1.*\[syntax\]/),
      "1 error and 1 warning in 2 files; 0 validated against a schema",
    ]);
  });

  test.skipIf(process.getuid?.() === 0)("names what it cannot read, and goes on", () => {
    const { run } = home({ "a/a.json": "{}", "b.json": "{}", ...broken("c.json") });
    const { stderr } = run("chmod 0 a b.json; confshift check .; chmod 700 a");
    expect(stderr).toMatch(/cannot read a: permission denied.*cannot read b.json: permission denied.*c.json:1/s);
  });

  test("skips and counts templates, unless they are named", () => {
    const { run } = home({
      "a.yaml": "a: 1\n",
      "b.yaml": "{% if x %}\na: 1\n{% endif %}\n",
      "c.toml.j2": "a = {{ b }}\n",
      "chart/Chart.yaml": "name: a\n",
      "chart/templates/x/d.yaml": "a: [\n",
    });
    expect(run("confshift check .")).toMatchObject({
      status: 0,
      stderr: "0 errors and 0 warnings in 2 files; 0 validated against a schema, 3 templates skipped\n",
    });
    expect(run("confshift check b.yaml")).toMatchObject({ status: 1, stderr: expect.stringContaining("[template]") });
  });
});

describe("a file's own schema", () => {
  const files = {
    "s/port.json": PORT,
    "s/parts.yaml": "$defs: {named: {required: [name]}}\n",
    "p/a.json": '{"$schema": "../s/port.json", "port": "x"}',
    "p/b.toml": '#:schema ../s/port.json\nport = "x"\n',
    "p/c.yaml": [
      "# yaml-language-server: $schema=../s/port.json\nport: 1\n",
      "port: x\n",
      "# yaml-language-server: $schema=../s/parts.yaml#/$defs/named\nport: x\n",
      "# yaml-language-server: $schema=none\nport: x\n",
    ].join("---\n"),
    "p/d.yaml": "text: |\n  # yaml-language-server: $schema=../s/port.json\n",
    "p/e.json": '{"$schema": "http://json-schema.org/draft-07/schema#", "minimum": "x"}',
  };

  test("is applied in a folder", () => {
    expect(headlinesIn(home(files).run("confshift check p").stderr)).toEqual([
      "p/a.json:1:39: error: port: expected an integer, found a string [schema]",
      "p/b.toml:2:8: error: port: expected an integer, found a string [schema]",
      "p/c.yaml:4:7: error: [1].port: expected an integer, found a string [schema]",
      'p/c.yaml:7:1: error: [2]: the key "name" is missing [schema]',
      "p/e.json:1:67: error: minimum: expected a number, found a string [schema]",
      "5 errors and 0 warnings in 5 files; 4 validated against a schema",
    ]);
  });

  test("is only noted for a named file", () => {
    const stderr = expect.stringMatching(/^p\/a.json:1:13: note: this file names a schema, which is not applied/);
    expect(home(files).run("confshift check p/a.json --strict")).toMatchObject({ status: 0, stderr });
  });

  test("is an error where it is missing only if it was asked for", () => {
    const { run } = home({ "a.json": '{"$schema": "gone.json"}' });
    expect(run("confshift check .")).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/warning: .*gone.json/),
    });
    expect(run("confshift check a.json --auto-schema").status).toBe(2);
  });
});

test("a catalog in a folder gives schemas by name, from the copies that lie with it", () => {
  const entry = (name, ...fileMatch) => ({ name, url: `https://example.invalid/${name}`, fileMatch });
  const schemas = [
    entry("port", "**/ci/!(other).yml", "app.toml", "!old/app.toml", "both.json"),
    entry("package.json", "package.json", "both.json"),
  ];
  const { run } = home({
    "store/catalog.json": JSON.stringify({ schemas }),
    "store/port.json": PORT,
    "store/package.json": '{"name": "no schema", "type": "module"}',
    ...Object.fromEntries(
      ["p/ci/a.yml", "p/ci/other.yml", "p/both.json", "p/package.json"].map((at) => [at, '{"x": 1}']),
    ),
    "p/app.toml": "x = 1\n",
    "p/old/app.toml": "x = 1\n",
  });
  expect(headlinesIn(run("confshift check p --catalog store").stderr)).toEqual([
    expect.stringMatching(/^p\/app.toml:1:1: error: x: unknown key/),
    expect.stringMatching(/^p\/both.json:1:1: note: the catalog has several schemas .*: port, package.json/),
    expect.stringMatching(/^p\/ci\/a.yml:1:2: error: x: unknown key/),
    expect.stringMatching(/^p\/package.json:1:1: warning: .* without a download of https:.*package.json/),
    "2 errors and 1 warning in 6 files; 2 validated against a schema, 2 whose schema was not applied",
  ]);
});

test("nothing is fetched without --download, and nothing needs to be afterwards", async () => {
  const pages = {
    "/catalog.json": '{"schemas": [{"name": "app", "url": "s/app", "fileMatch": ["app.yaml"]}]}',
    "/s/app": '{"$ref": "port.json"}',
    "/s/port.json": PORT,
    "/s/holes.json": '{"allOf": [{"$ref": "one.json"}, {"$ref": "two.json"}]}',
  };
  const requests = [];
  const server = createServer(({ url }, response) => {
    requests.push(url);
    response.writeHead(url in pages ? 200 : 404).end(pages[url]);
  });
  await new Promise((ready) => server.listen(0, "127.0.0.1", ready));
  onTestFinished(() => server.close());
  const site = `http://127.0.0.1:${server.address().port}`;
  const { folder } = home({ "p/app.yaml": "port: x\n", "q/a.json": `{"$schema": "${site}/s/holes.json"}` });
  const check = (...words) =>
    new Promise((done) => {
      const options = { cwd: folder, env: cleanEnvironment(folder) };
      execFile(process.execPath, [CLI, "check", ...words], options, (error, _, stderr) =>
        done(`${error?.code ?? 0} ${stderr}`),
      );
    });
  const catalog = ["--catalog", `${site}/catalog.json`];

  expect(await check("q")).toMatch(/^0 q\/a.json:1:13: note: .*--download/s);
  expect(await check("p", ...catalog)).toMatch(/^2 error: .*has not been downloaded/);
  expect(requests).toEqual([]);
  expect(await check("p", "q", ...catalog, "--download")).toMatch(
    /^2 p\/app.yaml:1:7: error: port: .*one.json: the server answered 404.*two.json: the server answered 404/s,
  );
  requests.length = 0;
  expect(await check("p", ...catalog)).toMatch(/^1 p\/app.yaml:1:7: error: port: expected an integer/);
  expect(requests).toEqual([]);
});

test("the hook for pre-commit is given only files whose format is known", () => {
  const [{ files }] = parse(readPage(".pre-commit-hooks.yaml"));
  const isTaken = (name) => new RegExp(files.replace("(?i)", ""), "i").test(name);
  const known = [
    "a.json",
    "a/b.yml",
    "a.toml",
    "a.xml",
    ".env",
    ".env.local",
    "a/.tigrc",
    "setup.cfg",
    ".npmrc",
    "a.pom",
  ];
  expect(known.filter((name) => !isTaken(name) || !formatOfFile(name))).toEqual([]);
  expect(["a.ts", ".env.ts", ".env.gpg", "a.yaml.j2", "gitconfig.go"].filter(isTaken)).toEqual([]);
});

test("all the references that --schema lacks are listed", () => {
  const allOf = Array.from({ length: 30 }, (_, index) => ({ $ref: `https://example.invalid/${index}.json` }));
  const { status, stderr } = home({ "s.json": JSON.stringify({ allOf }) }).run("confshift check . --schema s.json");
  expect([status, stderr.match(/has not been downloaded/g).length]).toEqual([2, 30]);
});
