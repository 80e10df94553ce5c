import { join } from "node:path";
import { ConfigError, createSource, fromJS } from "@confshift/core";
import { GitConfig } from "@confshift/gitconfig";
import { Configuration } from "@confshift/pom";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { ENTRIES } from "./entries.js";
import { home } from "./home.js";

const SOUND_TEXTS = ["", "[a]\nk = 1\n", '{"a": {"k": [1]}}', "set tab-size = 4\n"];
const WRONG_VALUES = [undefined, null, 7, true, Symbol("s"), () => {}, {}, Object.create(null), [], [null], [{}]];
const OPTION_NAMES = `cwd dialect edits encoding env from includes indent lists loss name onDiagnostic schema select
  tigVersion to type types wrap yamlVersion`.split(/\s+/);

/** Sound arguments are among these, so that a wrong one is also tried where the ones before it are right. */
function argumentsFor(file) {
  return [
    ...WRONG_VALUES,
    ...SOUND_TEXTS,
    ...[
      file,
      "a.k",
      ["a", "k"],
      [SOUND_TEXTS[2]],
      new TextEncoder().encode("k = 1\n"),
      createSource("a: 1\n", "a.yaml"),
    ],
    ...[fromJS({ a: [1] }), { root: fromJS({ a: [1] }) }, { kind: "map" }, { root: { kind: "list", items: [1] } }],
    ...[[{ type: "set" }], [{ type: "remove", path: 7 }], [{ from: "tigrc" }], [{ from: "tigrc", input: "" }]],
  ];
}

/** The functions among the exports, and those of the classes and formats there. */
function functionsOf(exports) {
  const methodsOf = (name, owner, keys) =>
    keys.flatMap((key) => (typeof owner[key] === "function" ? [[`${name}.${key}`, owner[key].bind(owner)]] : []));
  return Object.entries(exports).flatMap(([name, value]) => {
    if (name === "formats") return functionsOf({ "formats.gitconfig": value.gitconfig });
    if (typeof value !== "function") return methodsOf(name, value, Object.keys(value));
    if (value === ConfigError) return [[name, (...given) => new ConfigError(...given)]];
    return /^[A-Z]/.test(name) ? methodsOf(name, value, Object.getOwnPropertyNames(value)) : [[name, value]];
  });
}

function callsWith(values) {
  const wrongOptions = OPTION_NAMES.flatMap((name) =>
    [null, 7, "?", {}, [{}]].map((value) => ({ to: "json", from: "json", [name]: value })),
  );
  const any = fc.oneof(fc.constantFrom(...values), fc.constantFrom(...wrongOptions));
  const rests = fc.sample(fc.array(any, { maxLength: 2 }), { seed: 1, numRuns: values.length ** 2 });
  return [
    ...values.flatMap((first) => values.map((second) => [first, second, ...rests.pop()])),
    ...wrongOptions.flatMap((options) => [
      [options],
      ...[SOUND_TEXTS[2], [SOUND_TEXTS[2]]].map((input) => [input, options]),
      [SOUND_TEXTS[2], "a.k", options],
      [SOUND_TEXTS[2], "a.k", "2", options],
    ]),
  ];
}

/** What each function throws that is no ConfigError. */
async function rawErrorsOf(functions) {
  const { folder } = home({ "a.json": "{}", tigrc: "set tab-size = 4\n" });
  const start = process.cwd();
  process.chdir(folder);
  for (const name of ["HOME", "XDG_CONFIG_HOME"]) vi.stubEnv(name, folder);
  // The system's own tigrc has hundreds of lines, and thousands of the calls would read it.
  vi.stubEnv("TIGRC_SYSTEM", join(folder, "tigrc"));
  // Most calls throw, and a whole stack trace costs more than the call.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 1;
  onTestFinished(() => {
    Error.stackTraceLimit = stackTraceLimit;
    process.chdir(start);
    vi.unstubAllEnvs();
  });
  const found = new Set();
  const calls = callsWith(argumentsFor(join(folder, "a.json")));
  for (const [name, call] of functions) {
    for (const given of calls) {
      try {
        await call(...given);
      } catch (error) {
        if (!(error instanceof ConfigError)) found.add(`${name}: ${error.stack.split("\n", 2).join("")}`);
      }
    }
  }
  return [...found];
}

// The parts from which formats are built run for each value of a file, so they trust their types.
const CHECKED_ENTRIES = ENTRIES.filter((entry) => entry !== "@confshift/core/format");

test.for(CHECKED_ENTRIES)("no misuse of %s gives a raw error", async (entry) => {
  const functions = functionsOf(await import(entry));
  expect(functions).not.toEqual([]);
  expect(await rawErrorsOf(functions)).toEqual([]);
});

test.for([
  { name: "a POM configuration", instance: Configuration.load("[a]\nk = 1\n") },
  { name: "a git config", instance: GitConfig.load("[a]\nk = 1\n") },
])("no misuse of $name gives a raw error", async ({ instance }) => {
  const names = [...Object.keys(instance), ...Object.getOwnPropertyNames(Object.getPrototypeOf(instance))];
  const methods = names.filter((name) => /^(?:get|has|list|keys|location|section|merge)(?!ter)/.test(name));
  expect(methods).toContain("get");
  expect(await rawErrorsOf(methods.map((name) => [name, instance[name].bind(instance)]))).toEqual([]);
});
