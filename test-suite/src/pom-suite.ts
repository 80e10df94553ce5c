import { deepStrictEqual, ok, strictEqual, throws } from "node:assert";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ConfigError, Configuration } from "@confshift/pom";

export interface PomCase {
  readonly name: string;
  /** Throws where the case fails. */
  run(): void;
}

const GETTERS = { int: "getInt", uint: "getUint", float: "getFloat", bool: "getBool" } as const;

function load(path: string): Configuration {
  return Configuration.load(readFileSync(path), path);
}

function valuesOf(configuration: Configuration): Map<string, string> {
  return new Map(Array.from(configuration, ({ key, value }) => [key, value]));
}

function keysEndingIn(configuration: Configuration, suffix: string): string[] {
  const stems = [...configuration].flatMap(({ key }) => (key.endsWith(suffix) ? [key.slice(0, -suffix.length)] : []));
  ok(stems.length > 0, `no key ends in ${suffix}`);
  return stems;
}

function parses(path: string): void {
  deepStrictEqual(valuesOf(load(path)), valuesOf(load(path.replace(/\.pom$/, ".flat.pom"))));
}

function locates(path: string): void {
  const configuration = load(path);
  const lines = load(path.replace(/\.pom$/, ".locations.pom"));
  for (const { key } of [...configuration, ...lines])
    strictEqual(configuration.location(key)?.line, lines.getUint(key), key);
}

function interprets(path: string, type: string): void {
  const configuration = load(path);
  if (type === "list") {
    for (const stem of keysEndingIn(configuration, ".list")) {
      const entries = configuration.getList(`${stem}.list`, []);
      strictEqual(entries.map((entry) => `${entry};`).join(""), configuration.get(`${stem}.sep`), stem);
    }
    return;
  }
  const getter = GETTERS[type as keyof typeof GETTERS];
  const good = configuration.section("good");
  const bad = configuration.section("bad");
  for (const stem of keysEndingIn(good, ".a")) ok(good[getter](`${stem}.a`) === good[getter](`${stem}.b`), stem);
  for (const { key } of bad) throws(() => bad[getter](key), ConfigError, key);
}

/** The cases in a folder that is laid out as POM's own test suite is. */
export function pomCases(folder: string): PomCase[] {
  const casesIn = (suite: string, run: (path: string, stem: string) => void): PomCase[] =>
    readdirSync(join(folder, suite))
      .filter((name) => name.endsWith(".pom") && !/\.(?:flat|locations)\.pom$/.test(name))
      .map((name) => ({
        name: `${suite}/${name}`,
        run: () => run(join(folder, suite, name), name.slice(0, -".pom".length)),
      }));
  return [
    ...casesIn("parsing", parses),
    ...casesIn("location", locates),
    ...casesIn("errors", (path) => throws(() => load(path), ConfigError)),
    ...casesIn("interpretation", interprets),
  ];
}
