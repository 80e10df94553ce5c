import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ConfigError } from "@confshift/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseCommandLine } from "../../apps/cli/src/arguments/parse.js";
import { checkUsage } from "../../apps/cli/src/arguments/usage.js";
import { setCommand } from "../../apps/cli/src/commands/set.js";
import { unsetCommand } from "../../apps/cli/src/commands/unset.js";
import { inFolder } from "../src/support/scratch.js";

const SAMPLES = {
  "app.yaml": "db:\n  host: a\n  port: 1\n",
  "app.json": '{ "db": { "host": "a", "port": 1 } }\n',
  "app.toml": '[db]\nhost = "a"\nport = 1\n',
  "app.ini": "[db]\nhost = a\nport = 1\n",
  "app.properties": "db.host=a\ndb.port=1\n",
  "app.pom": "db.host = a\ndb.port = 1\n",
  ".gitconfig": "[db]\n\thost = a\n\tport = 1\n",
};
const FOLDERS = ["a", "b", "c", "d", "e"];
const PAIRS = [
  ["db.host", "b"],
  ["db.port", "-2"],
  ["db.user", "me"],
];
const STRAY_FLAGS = [["--output", "out.yaml"], ["-o", "out"], ["--to", "json"], ["--force"], ["-i"], ["--indent=2"]];

const goodCommands = fc.record({
  name: fc.constantFrom(...Object.keys(SAMPLES)),
  verb: fc.constantFrom("set", "set", "unset"),
  pairs: fc.shuffledSubarray(PAIRS, { minLength: 1 }),
  flags: fc.subarray(["--if-present"]),
});

/** Each takes the words after the verb, the files that a glob would give, and a number to choose by. */
const SLIPS = {
  "a stray flag": (words, _files, pick) =>
    words.toSpliced(pick % (words.length + 1), 0, ...STRAY_FLAGS[(pick >> 4) % STRAY_FLAGS.length]),
  "a glob for the file": (words, files, pick) => [...files.slice(0, 2 + (pick % 4)), ...words.slice(1)],
  "a glob at the end": (words, files, pick) => [...words, ...files.slice(1, 3 + (pick % 3))],
  "a glob in a path": (words, _files, pick) =>
    words.with(1, words[1].replace([/^db/, /\w+$/, /(?<=\.\w)\w+/][pick % 3], pick & 8 ? "*" : "**")),
  "a missing value": (words, _files, pick) => words.toSpliced(2 + 2 * (pick % Math.floor(words.length / 2)), 1),
  "a value joined to its path": (words) => [words[0], words.slice(1, 3).join("="), ...words.slice(3)],
  "a wrong file name": ([file, ...rest], _files, pick) =>
    [[`${file}x`, ...rest], [join(file, ".."), ...rest], [...rest, file], rest][pick % 4],
};

/** Runs a command line in this process, and gives its errors and warnings. */
function complaintsOf(argv) {
  const heard = [];
  const terminal = { report: (diagnostics) => heard.push(...diagnostics), print() {}, inform() {} };
  const line = parseCommandLine(argv, [setCommand, unsetCommand]);
  try {
    checkUsage(line.command, line, []);
    line.command.run(line.operands, line.flags, terminal, line.unknownOptions);
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    heard.push(...error.diagnostics);
  }
  return heard.filter(({ severity }) => severity !== "note");
}

function attempt({ name, verb, pairs, flags }, mistype) {
  const table = Object.fromEntries(FOLDERS.map((each) => [join(each, name), SAMPLES[name]]));
  return inFolder(table, (folder) => {
    const files = Object.keys(table).map((each) => join(folder, each));
    const words = verb === "set" ? pairs.flat() : ["db.host", "db.port"].slice(0, pairs.length);
    const complaints = complaintsOf([verb, ...flags, ...mistype([files[0], ...words], files)]);
    expect(readdirSync(folder, { recursive: true })).toHaveLength(2 * FOLDERS.length);
    return { complaints, isChanged: files.some((file) => readFileSync(file, "utf8") !== SAMPLES[name]) };
  });
}

test("the good commands edit their file without a warning", () => {
  const property = fc.property(goodCommands, (command) => {
    expect(attempt({ ...command, flags: [] }, (words) => words)).toEqual({ complaints: [], isChanged: true });
  });
  fc.assert(property, { seed: 20, numRuns: 15 });
});

test.for(Object.entries(SLIPS))("%s is refused or warned of, or changes nothing", ([name, slip]) => {
  const property = fc.property(goodCommands, fc.nat(999), (command, pick) => {
    // `unset` has no values, and --if-present asks to pass over a path that finds nothing.
    fc.pre(command.verb === "set" || !name.includes("value"));
    fc.pre(command.flags.length === 0 || !name.includes("path"));
    const { complaints, isChanged } = attempt(command, (words, files) => slip(words, files, pick));
    if (isChanged) expect(complaints.map(({ severity }) => severity)).toContain("warning");
  });
  fc.assert(property, { seed: 20, numRuns: 30 });
});
