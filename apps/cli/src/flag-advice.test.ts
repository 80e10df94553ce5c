import { readdirSync, readFileSync } from "node:fs";
import { option } from "@confshift/core/format";
import { expect, test } from "vitest";
import { optionsOf } from "./command.js";
import { COMMANDS } from "./commands/index.js";
import { withFlags } from "./flag-advice.js";

const adviceFor = (name, advice, more) =>
  withFlags(
    { code: "unwritable", severity: "error", advice, ...more },
    optionsOf(COMMANDS.find((each) => each.name === name)),
  );

test("an option becomes a flag, and the user's quoted text stays as it is", () => {
  const advice = [
    "choose with ",
    option("from", "yaml"),
    " or ",
    option("from", "toml"),
    ", or pass ",
    option("loss", "lossy"),
  ];
  expect(adviceFor("convert", advice, { message: 'duplicate key "`to`"' })).toMatchObject({
    message: 'duplicate key "`to`"',
    suggestion: "choose with --from yaml or --from toml, or pass --lossy",
  });
});

test("advice that the command cannot take is left out, and the rest stays", () => {
  const lossy = [option("loss", "lossy"), " leaves it out"];
  expect(adviceFor("tig apply", lossy).suggestion).toBeUndefined();
  expect(adviceFor("tig apply", ["put it in quotes; ", ...lossy]).suggestion).toBe("put it in quotes");
});

const packages = new URL("../../../packages/", import.meta.url);
const sources = readdirSync(packages).flatMap((name) =>
  readdirSync(new URL(`${name}/src/`, packages), { recursive: true })
    .filter((file) => /(?<!\.test)\.ts$/.test(file))
    .map((file) => readFileSync(new URL(`${name}/src/${file}`, packages), "utf8")),
);
const advised = sources.flatMap((text) =>
  Array.from(text.matchAll(/\boption\("(\w+)"(?:, "([^"]*)")?/g), ([, name, value]) => option(name, value)),
);

test("every flag in any advice is one that the command takes", () => {
  expect(advised.length).toBeGreaterThan(30);
  for (const part of advised) {
    const flags = COMMANDS.map(({ name }) => [
      name,
      /^--([\w-]+)/.exec(adviceFor(name, [part]).suggestion ?? "")?.[1],
    ]).filter(([, flag]) => flag);
    expect(flags, `no command takes ${part.option}`).not.toEqual([]);
    for (const [name, flag] of flags)
      expect(optionsOf(COMMANDS.find((each) => each.name === name))).toHaveProperty([flag]);
  }
});

test("no library spells a flag in its own words, where it could not be checked", () => {
  const flags = COMMANDS.flatMap((command) => Object.keys(optionsOf(command))).filter(
    (flag) => !/^(version|global|help)$/.test(flag),
  );
  const code = sources.join("\n").replace(/\/\*[\s\S]*?\*\/|^\s*\/\/.*/gm, "");
  expect(code.match(new RegExp(`.*(?<=[ "'\`])--(?:${flags.join("|")})\\b(?![-=]).*`, "g"))).toBeNull();
});
