import { ConfigError, type IncludeHost, type Location, locate, type Source, type Span } from "@confshift/core";
import { excerpt, type LineListener, Report, refuse, toSource } from "@confshift/core/internal";
import { scanWithIncludes } from "./includes.js";
import { readBool, readInt } from "./interpret.js";

/** One line of `git config --list`. */
export interface Variable {
  /** Section and name in lower case, the subsection as written. */
  readonly key: string;
  /** Null for a key with no equals sign. */
  readonly value: string | null;
  readonly location: Location;
}

interface Definition {
  readonly key: string;
  readonly value: string | null;
  readonly span: Span;
}

function canonical(key: string): string {
  return key.replace(/^[^.]*|[^.]*$/g, (part) => part.toLowerCase());
}

/** Answers as `git config` does. Keys are written as for git: `remote.origin.url`. */
export class GitConfig {
  private constructor(private readonly definitions: readonly Definition[]) {}

  /** @throws ConfigError with every error in the file. */
  static load(input: string | Source, options: { includes?: IncludeHost } = {}): GitConfig {
    const report = new Report();
    const definitions: Definition[] = [];
    let prefix = "";
    const listener: LineListener = {
      blank: () => {},
      comment: () => {},
      header: ({ names }) => {
        prefix = names.map((name, depth) => `${depth === 0 ? name.toLowerCase() : name}.`).join("");
      },
      setting: ({ name, text, form, keySpan }) => {
        definitions.push({ key: prefix + name.toLowerCase(), value: form === "absent" ? null : text, span: keySpan });
      },
    };
    scanWithIncludes(toSource(input), listener, report, options.includes);
    if (report.failed) throw new ConfigError(report.diagnostics);
    return new GitConfig(definitions);
  }

  /** `--list` */
  list(): Variable[] {
    return this.definitions.map(({ key, value, span }) => ({ key, value, location: locate(span) }));
  }

  /** `--get`: the last value. */
  get(key: string): string | undefined {
    return this.getAll(key).at(-1);
  }

  /** `--get-all` */
  getAll(key: string): string[] {
    return this.find(key).map(({ value }) => value ?? "");
  }

  /** `--type=bool`. Throws a located ConfigError for a value that git refuses. */
  getBool(key: string): boolean | undefined {
    return this.interpret(key, "a boolean", (value) => (value === null ? true : readBool(value)));
  }

  /** `--type=int`, with k, m and g; a bigint where a number would round. Throws as `getBool` does. */
  getInt(key: string): number | bigint | undefined {
    const integer = this.interpret(key, "an integer", (value) => readInt(value ?? ""));
    return Number.isSafeInteger(Number(integer)) ? Number(integer) : integer;
  }

  private find(key: string): Definition[] {
    const wanted = canonical(key);
    return this.definitions.filter((definition) => definition.key === wanted);
  }

  /** git refuses a bad value even where a later one overrides it. */
  private interpret<Value>(
    key: string,
    expected: string,
    read: (value: string | null) => Value | undefined,
  ): Value | undefined {
    return this.find(key)
      .map(
        ({ value, span }) =>
          read(value) ?? refuse("invalid-value", `${key} is ${excerpt(value ?? "")}, which is not ${expected}`, span),
      )
      .at(-1);
  }
}
