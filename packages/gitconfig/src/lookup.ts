import { ConfigError, type Diagnostic, type IncludeHost, type Input, type Location, locate } from "@confshift/core";
import { excerpt, Report, refuse } from "@confshift/core/format";
import { checkedOptions, toSource } from "@confshift/core/internal";
import { type Definition, readDefinitions, remoteUrlFinder } from "./definitions.js";
import { readBool, readInt } from "./interpret.js";

/** One line of `git config --list`. */
export interface Variable {
  /** Section and name in lower case, the subsection as written. */
  readonly key: string;
  /** Null for a key with no equals sign. */
  readonly value: string | null;
  readonly location: Location;
}

export interface GitConfigOptions {
  /** Reads the files that `include` and `includeIf` name. Without it, each of them gives a warning. */
  includes?: IncludeHost;
  /** The file's name, for messages about text or bytes. */
  name?: string;
  /** Hears each of the `diagnostics` of a load that succeeds. */
  onDiagnostic?: (diagnostic: Diagnostic) => void;
}

function canonical(key: string): string {
  if (typeof key !== "string") refuse("usage", "the key must be text, such as user.email");
  return key.replace(/^[^.]*|[^.]*$/g, (part) => part.toLowerCase());
}

/** Answers as `git config` does. Keys are written as for git: `remote.origin.url`. */
export class GitConfig {
  private constructor(
    private readonly definitions: readonly Definition[],
    /** The warnings and notes of the load, such as an include that is missing or was not read. */
    readonly diagnostics: readonly Diagnostic[],
  ) {}

  /**
   * Reads one file, or several in the order in which git would.
   * @throws ConfigError with every error in them.
   */
  static load(input: Input | readonly Input[], options?: GitConfigOptions): GitConfig {
    const { includes, name, onDiagnostic } = checkedOptions(options);
    const report = new Report();
    const inputs: readonly Input[] = Array.isArray(input) ? input : [input as Input];
    const sources = inputs.map((each) => toSource(each, report, name));
    const remoteUrls = includes && remoteUrlFinder(sources, includes);
    const definitions = sources.flatMap((source) => readDefinitions(source, report, { includes, remoteUrls }));
    if (report.failed) throw new ConfigError(report.diagnostics);
    for (const diagnostic of report.diagnostics) onDiagnostic?.(diagnostic);
    return new GitConfig(definitions, report.diagnostics);
  }

  /** `--list` */
  list(): Variable[] {
    return this.definitions.map(({ key, value, keySpan }) => ({ key, value, location: locate(keySpan) }));
  }

  /** `--get`: the last value, or `fallback` for a key that is not set. */
  get(key: string): string | undefined;
  get(key: string, fallback: string): string;
  get(key: string, fallback?: string): string | undefined {
    return this.getAll(key).at(-1) ?? fallback;
  }

  /** `--get-all` */
  getAll(key: string): string[] {
    return this.find(key).map(({ value }) => value ?? "");
  }

  /** `--type=bool`. Throws a located ConfigError for a value that git refuses. */
  getBool(key: string): boolean | undefined;
  getBool(key: string, fallback: boolean): boolean;
  getBool(key: string, fallback?: boolean): boolean | undefined {
    return this.interpret(key, "a boolean", (value) => (value === null ? true : readBool(value))) ?? fallback;
  }

  /** `--type=int`, with k, m and g; a bigint where a number would round. Throws as `getBool` does. */
  getInt(key: string): number | bigint | undefined;
  getInt(key: string, fallback: number | bigint): number | bigint;
  getInt(key: string, fallback?: number | bigint): number | bigint | undefined {
    const integer = this.interpret(key, "an integer", (value) => readInt(value ?? ""));
    return Number.isSafeInteger(Number(integer)) ? Number(integer) : (integer ?? fallback);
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
        ({ value, keySpan }) =>
          read(value) ??
          refuse("invalid-value", `${key} is ${excerpt(value ?? "")}, which is not ${expected}`, keySpan),
      )
      .at(-1);
  }
}
