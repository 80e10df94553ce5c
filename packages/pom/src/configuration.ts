import { ConfigError, type Input, type Location, locate, type Span } from "@confshift/core";
import { excerpt, Report, refuse } from "@confshift/core/format";
import { checkedOptions, toSource } from "@confshift/core/internal";
import { type Header, listeningTo, reportDuplicateKey, type Setting } from "@confshift/flat/internal";
import { readBool, readFloat, readInt, readList, readUint } from "./interpret.js";
import { sortByPlace } from "./read.js";
import { scan } from "./scan.js";
import { decodeUtf8 } from "./utf8.js";

/** Shared between a configuration, its sections and its merges, so that a read through any of them counts. */
interface Definition {
  readonly value: string;
  readonly keySpan: Span;
  read: boolean;
}

export interface Item {
  readonly key: string;
  readonly value: string;
  readonly location: Location;
}

/** Without a fallback, a getter gives undefined for a key that is not defined. */
export interface Getter<Value> {
  (key: string): Value | undefined;
  (key: string, fallback: Value): Value;
}

/** A POM file as an application reads it: full keys with text values, interpreted on request. */
export class Configuration implements Iterable<Item> {
  private constructor(private readonly definitions: ReadonlyMap<string, Definition>) {}

  /**
   * Bytes must be UTF-8. `name` is the file's name, for locations.
   * @throws ConfigError with every error in the file.
   */
  static load(input: Input, name?: string): Configuration {
    checkedOptions({ name });
    const report = new Report();
    const source = toSource(input, report, name, decodeUtf8);
    const definitions = new Map<string, Definition>();
    let section: readonly string[] = [];
    const header = ({ names }: Header): void => {
      section = names;
    };
    const setting = ({ parents, name: last, keySpan, text }: Setting): void => {
      const key = [...section, ...parents, last].join(".");
      const earlier = definitions.get(key);
      if (earlier) reportDuplicateKey(key, earlier.keySpan, keySpan, report);
      else definitions.set(key, { value: text, keySpan, read: false });
    };
    scan(source, listeningTo({ header, setting }), report);
    sortByPlace(report);
    if (report.failed) throw new ConfigError(report.diagnostics);
    return new Configuration(definitions);
  }

  readonly get: Getter<string> = this.getter("text", (text) => text);
  /** The typed getters throw a ConfigError, at the key's location, for a value that is not of the type. */
  readonly getInt: Getter<number> = this.getter("an integer below 2^53, in decimal or hex", readInt);
  readonly getUint: Getter<number> = this.getter("an unsigned integer below 2^53, in decimal or hex", readUint);
  readonly getFloat: Getter<number> = this.getter("a decimal number", readFloat);
  readonly getBool: Getter<boolean> = this.getter("a boolean: true, yes, on, false, no or off", readBool);
  readonly getList: Getter<string[]> = this.getter("a list", readList);

  has(key: string): boolean {
    return this.definitions.has(key);
  }

  /** Where a key's definition starts; for a section, its earliest key. */
  location(key: string): Location | undefined {
    const definition = this.definitions.get(key) ?? this.section(key).definitions.values().next().value;
    return definition && locate(definition.keySpan);
  }

  /** The first part of every key, each once. */
  keys(): string[] {
    return [...new Set(Array.from(this.definitions.keys(), (key) => key.split(".", 1)[0] ?? key))];
  }

  /** Every full key with its value, in the order of the file. This does not count as reading them. */
  *[Symbol.iterator](): Iterator<Item> {
    for (const [key, { value, keySpan }] of this.definitions) yield { key, value, location: locate(keySpan) };
  }

  /** The keys under `name`, without that prefix. */
  section(name: string): Configuration {
    if (typeof name !== "string") refuse("usage", "the name of a section or key must be text");
    const prefix = `${name}.`;
    const inside = [...this.definitions].filter(([key]) => key.startsWith(prefix));
    return new Configuration(new Map(inside.map(([key, definition]) => [key.slice(prefix.length), definition])));
  }

  /** A new configuration with the keys of both; those of `other` win. */
  merge(other: Configuration): Configuration {
    if (!(other instanceof Configuration)) refuse("usage", "merge takes another Configuration");
    return new Configuration(new Map([...this.definitions, ...other.definitions]));
  }

  /** The keys that no getter has asked for: often the user's typos. */
  unreadKeys(): string[] {
    return [...this.definitions].filter(([, { read }]) => !read).map(([key]) => key);
  }

  private getter<Value>(expected: string, interpret: (text: string) => Value | undefined): Getter<Value> {
    const get = (key: string, fallback?: Value): Value | undefined => {
      const definition = this.definitions.get(key);
      if (!definition) return fallback;
      definition.read = true;
      const value = interpret(definition.value);
      if (value !== undefined) return value;
      const message = `${key} is ${excerpt(definition.value)}, which is not ${expected}`;
      throw new ConfigError([{ code: "invalid-value", severity: "error", message, span: definition.keySpan }]);
    };
    return get as Getter<Value>;
  }
}
