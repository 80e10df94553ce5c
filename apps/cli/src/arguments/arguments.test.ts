import { expect, test } from "vitest";
import { parseCommandLine } from "./parse.js";
import { checkUsage, refuseWithoutCommand } from "./usage.js";

const options = {
  to: { type: "format" },
  output: { type: "string", alias: "o" },
  default: { type: "string", takesAnyWord: true },
  strict: { type: "boolean", conflicts: ["lossy"] },
  lossy: { type: "boolean" },
  key: { type: "string", repeats: true },
  in: { type: "string", takesRest: true, replacesOperand: "file" },
};
const COMMANDS = [
  { name: "get", operands: "<file> <path>", options },
  { name: "set", operands: "<file> <words..>", options, takesValues: true },
  { name: "git setup", operands: "[folder]", options },
];

function read(words) {
  const line = parseCommandLine(words.split(" "), COMMANDS);
  if (!line.command) refuseWithoutCommand(line, COMMANDS);
  checkUsage(line.command, line, []);
  return line;
}

test.for([
  ["get - -1", ["-", "-1"], {}],
  ["get help true", ["help", "true"], {}],
  ["get -q -- -q --", ["-q", "--"], { quiet: true }],
  ["--diagnostics json git -q setup", [], { diagnostics: "json", quiet: true }],
  ["help git setup", [], { help: true }],
  ["git setup --to json --to=yaml", [], { to: "yaml" }],
  ["git setup --output='x=y'", [], { output: "'x=y'" }],
  ["git setup --output=", [], { output: "" }],
  ["git setup --folder x", ["x"], {}],
  ["git setup -o -x", [], { output: "-x" }],
  ["git setup -qo 007", [], { quiet: true, output: "007" }],
  ["git setup -o../x", [], { output: "../x" }],
  ["git setup --default --strict", [], { default: "--strict" }],
  ["git setup --no-strict --lossy", [], { strict: false, lossy: true }],
  ["git setup --strict false --lossy=true", [], { strict: false, lossy: true }],
  ["git setup --key a here --key=b", ["here"], { key: ["a", "b"] }],
  ["get a --in x - y", ["a"], { in: ["x", "-", "y"] }],
  ["set a -1 --in x --strict y -- --lossy", ["a", "-1"], { in: ["x", "y", "--lossy"], strict: true }],
  [
    "set f a --version b --no-strict c -qq -q",
    ["f", "a", "--version", "b", "--no-strict", "c", "-qq"],
    { quiet: true },
  ],
])("%s", ([words, operands, flags]) => {
  const line = read(words);
  expect([line.operands, line.flags]).toEqual([operands, flags]);
});

test("a command that takes values learns which of them look like options", () => {
  expect(read("set f --a -1 -b -- --c").unknownOptions).toEqual(["--a", "-b"]);
});

test.for([
  ["git", "a command is needed"],
  ["git setpu", 'unknown command "git setpu"'],
  ["--to json get f a", "options go after its name"],
  ["get f", "<path> is missing"],
  ["get f a b", '"b" has no place'],
  ["get f a --in x", '"a" has no place'],
  ["get a --in", "--in needs a value"],
  ["get f a -o --strict", "--output needs a value"],
  ["get f a --to hcl", '--to cannot be "hcl"'],
  ["get f a --strict=maybe", "true or false"],
  ["get f a --strict --lossy", "strict and lossy"],
  ["get f a --constructor", 'unknown option "--constructor"'],
  ["get f a -output", 'unknown option "-output"'],
  ["get f a --no-to", 'unknown option "--no-to"'],
  ["set a 1 --in x --dryrun", 'unknown option "--dryrun"'],
])("%s is refused", ([words, message]) => {
  expect(() => read(words)).toThrow(message);
});

test("an operand that --in has taken is explained", () => {
  const suggestion = "--in takes all the words after it, so it comes last";
  expect(() => read("get --in a.yaml b.yaml db.host")).toThrow(
    expect.objectContaining({ diagnostics: [expect.objectContaining({ suggestion })] }),
  );
});
