import { describe, expect, test } from "vitest";
import { need } from "../src/support/programs.js";
import { home } from "./home.js";

const FILES = {
  "a.json": '{"db": {"port": 1, "host": "x"}}',
  "b.yaml": "db:\n  port: 2\n",
  "bad.toml": "a = 1\nb = \n",
};

describe("convert", () => {
  test.for([
    ["confshift convert a.json --to toml", '[db]\nport = 1\nhost = "x"\n'],
    ["confshift convert - -q --to json --indent 0 < b.yaml", '{"db":{"port":2}}\n'],
    ["confshift convert --from yaml --to pom --select db --wrap '\"x\".y' < b.yaml", "[x.y]\nport = 2\n"],
    ["confshift convert b.yaml -o out.ini && cat out.ini", "[db]\nport = 2\n"],
    ["cp b.yaml ./-7 && confshift convert -q --to pom -- -7", "[db]\nport = 2\n"],
    ["printf 'k = \\223\\372' | confshift convert --from pom --encoding shift_jis --to yaml", "k: 日\n"],
  ])("%s", ([command, stdout]) => {
    expect(home(FILES).run(command)).toEqual({ status: 0, stdout, stderr: "" });
  });

  test("invalid input gets a place, a frame and a cause, and nothing is written", () => {
    const { run } = home(FILES);
    expect(run("confshift convert bad.toml -o out.json")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^bad\.toml:2:5: error: .+\n {2}2 \| b = \n +\| +\^\n/),
    });
    expect(run("ls -A").stdout).toBe("a.json\nb.yaml\nbad.toml\n");
  });

  test("many losses of one kind print a few and a count; tools get them all", () => {
    const { run } = home({ "n.json": JSON.stringify({ a: Array(30).fill(null) }) });
    expect(run("confshift convert n.json --to toml").stderr).toMatch(/and 25 more \[unwritable\]/);
    const listed = JSON.parse(run("confshift convert n.json --to toml --lossy --diagnostics json").stderr);
    expect(listed).toHaveLength(30);
    expect(listed[1]).toMatchObject({
      code: "unwritable",
      severity: "warning",
      file: "n.json",
      line: 1,
      column: 12,
      path: "a[1]",
    });
    expect(run("confshift convert n.json --to toml --lossy -q")).toEqual({ status: 0, stdout: "a = []\n", stderr: "" });
  });

  test("a closed pipe ends quietly", () => {
    const { run } = home({ "big.json": JSON.stringify(Array(200_000).fill("text")) });
    expect(run("set -o pipefail; confshift convert big.json --to yaml | head -1")).toEqual({
      status: 0,
      stdout: "- text\n",
      stderr: "",
    });
  });

  test("with --out-dir, a bad file does not stop the rest", () => {
    const { run } = home(FILES);
    expect(run("confshift convert a.json absent.ini bad.toml b.yaml --to pom --out-dir out")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("converted 2 of 4 files"),
    });
    expect(run("ls out").stdout).toBe("a.pom\nb.pom\n");
  });

  test("two inputs with one output name are refused before anything is written", () => {
    const { run } = home({ ...FILES, "a.yaml": "k: 1" });
    expect(run("confshift convert b.yaml a.json a.yaml --to pom --out-dir out").status).toBe(2);
    expect(run("test -e out").status).toBe(1);
  });

  test("includes stay data without the flag; with it, locations name the included file and a cycle is an error", () => {
    const { run } = home({
      ".tigrc": "source ~/theme\n",
      theme: "\ncolor id red blue\n",
      "loop.tigrc": "source loop.tigrc\n",
    });
    expect(run("confshift get .tigrc tig --indent 0").stdout).toBe('{"source":"~/theme"}\n');
    expect(run("confshift get .tigrc tig.color.id --follow-includes --show-origin").stdout).toMatch(
      /theme:2:10\tred blue\n$/,
    );
    expect(run("confshift convert loop.tigrc --to pom --follow-includes")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/loop\.tigrc:1:8: error: include cycle/),
    });
  });
});

test.for([
  ["", 2, /a command is needed/],
  ["covert a.json", 2, /did you mean convert\?/],
  ["tig", 2, /tig migrate/],
  ["convert a.json", 2, /--to/],
  ["convert a.json --to yml", 2, /--to cannot be "yml".*did you mean yaml\?/s],
  ["convert a.json --to pom --frobnicate", 2, /frobnicate/],
  ["convert a.json --to pom --strict --lossy", 2, /strict and lossy/],
  ["convert a.json --to yaml --indent wide", 2, /--indent/],
  ["convert a.json b.yaml --to pom", 2, /--out-dir/],
  ["convert absent.json --to pom", 2, /cannot read absent\.json: no such file/],
  ["convert . --to pom", 2, /it is a folder/],
  ["convert a.json -o b.yaml", 2, /--force/],
  ["set b.yaml a 2 --output c.yaml", 2, /unknown option "--output"/],
  ["set b.yaml a 2 --dryrun", 2, /did you mean --dry-run\?/],
  ["set --all b.yaml a", 2, /unknown option "--all"/],
  ["get a.json db..port", 2, /not a path/],
  ["get a.json db.prot", 1, /did you mean db\.port\?/],
  ["unset a.json absent", 1, /there is no key absent/],
  ["check a.json bad.toml", 1, /bad\.toml:2:5/],
])("confshift %s exits %i", ([words, status, message]) => {
  expect(home(FILES).run(`confshift ${words}`)).toEqual({ status, stdout: "", stderr: expect.stringMatching(message) });
});

test.for([
  "convert",
  "check",
  "get",
  "set",
  "unset",
  "diff",
  "merge",
  "completion",
  "tig migrate",
  "tig upgrade",
  "tig colors",
])("%s has help with examples", (command) => {
  expect(home().run(`confshift ${command} --help`)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`Examples:\n  confshift ${command} `),
  });
});

test.for(["-1", "-C -C", "--all", "-q theme", "", '"quoted"', "007", "-", "help"])(
  "set takes the value %j as it is",
  (value) => {
    const { stdout } = home(FILES).run('confshift set a.json db.host "$VALUE" && confshift get a.json db.host', {
      env: { VALUE: value },
    });
    expect(stdout).toBe(`${value}\n`);
  },
);

test("a path that looks like an option needs the file to have that key, or -- before it", () => {
  const { run } = home({ "a.yaml": "--old: 1\n-map:\n  a: 1\n" });
  expect(run("confshift set a.yaml --old 2 --new 3; echo $?; confshift get a.yaml -- --old").stdout).toBe("2\n1\n");
  expect(
    run("confshift set a.yaml --old 2 -map.b 2 -- --new 3 && confshift convert a.yaml --to json --indent 0").stdout,
  ).toBe('{"--old":2,"-map":{"a":1,"b":2},"--new":3}\n');
});

test("diff exits 1 where files differ, and serves tools", () => {
  const { run } = home(FILES);
  expect(run("confshift diff b.yaml b.yaml")).toEqual({ status: 0, stdout: "", stderr: "" });
  const { status, stdout } = run("confshift diff a.json b.yaml --json");
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject([
    {
      kind: "changed",
      path: "db.port",
      before: { value: 1, file: "a.json", line: 1 },
      after: { value: 2, file: "b.yaml", line: 2 },
    },
    { kind: "removed", path: "db.host" },
  ]);
});

test("bash completes commands, options and format names", () => {
  const complete = (...words) =>
    home().run(
      `eval "$(confshift completion bash)"; COMP_WORDS=(confshift ${words.join(" ")}); COMP_CWORD=${words.length}; _confshift; echo "\${COMPREPLY[*]}"`,
    ).stdout;
  expect(complete("co")).toBe("convert completion\n");
  expect(complete("tig", "u")).toBe("upgrade\n");
  expect(complete("get", "f", "--sh")).toBe("--show-origin\n");
  expect(complete("convert", "--to", "t")).toBe("tigrc toml\n");
});

test("zsh completes format names", (context) => {
  need(context, "zsh");
  const script =
    'compdef() {}; compset() { false }; compadd() { shift; print -- $@ }; source ./script; words=(confshift convert --from ""); CURRENT=4; _confshift';
  const { stdout } = home().run('confshift completion zsh > script && zsh -fc "$SCRIPT"', { env: { SCRIPT: script } });
  expect(stdout).toMatch(/^tigrc json .* properties .*ini:python ini:php /);
});
