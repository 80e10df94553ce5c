import type { IncludeHost, Source, Span } from "@confshift/core";
import { option, Report } from "@confshift/core/format";
import { IncludeFollower, quote } from "@confshift/core/internal";
import { type Header, listeningTo, type Setting } from "@confshift/flat/internal";
import { conditionHolds, includeConditionOf, needsRepository } from "./includes/conditions.js";
import { prefixOf, scan } from "./scan.js";

/** One line of `git config --list`, with the place that it came from. */
export interface Definition {
  /** Section and name in lower case, the subsection as written. */
  readonly key: string;
  /** Null for a key with no equals sign. */
  readonly value: string | null;
  readonly keySpan: Span;
  readonly valueSpan: Span;
  /** The `includeIf` condition that keeps git from reading this line here. */
  readonly unmetCondition?: string;
}

export interface DefinitionOptions {
  readonly includes?: IncludeHost;
  /** Also read the files of the conditions that do not hold, and mark their lines. */
  readonly readsUnmet?: boolean;
  /** The URLs of all remotes, for conditions that ask for them; those in the same file and its includes by default. */
  readonly remoteUrls?: () => readonly string[];
}

/** What git finds in a file and its includes, in git's order. */
export function readDefinitions(first: Source, report: Report, options: DefinitionOptions = {}): Definition[] {
  const { includes: host, readsUnmet, remoteUrls = host ? remoteUrlFinder([first], host) : () => [] } = options;
  const follower = host && new IncludeFollower(host, first, report);
  const definitions: Definition[] = [];

  function read(source: Source, unmetCondition?: string): void {
    let names: readonly string[] = [];
    let prefix = "";
    const setting = (line: Setting): void => {
      const { name, text, form, keySpan, span: valueSpan } = line;
      const value = form === "absent" ? null : text;
      definitions.push({ key: prefix + name.toLowerCase(), value, keySpan, valueSpan, unmetCondition });
      const condition = includeConditionOf(names, name);
      if (condition !== undefined && value !== null) include(line, condition, unmetCondition);
    };
    const header = (line: Header): void => {
      names = line.names;
      prefix = prefixOf(names);
    };
    scan(source, listeningTo({ header, setting }), report);
  }

  function include({ text: path, span }: Setting, condition: string, outerCondition: string | undefined): void {
    if (!host) {
      const suggestion = ["pass ", option("includes"), ", or load the file through @confshift/gitconfig/node"];
      report.warn("include-skipped", `the included file ${quote(path)} is not read`, span, { suggestion });
      return;
    }
    const holds = conditionHolds(condition, span.source, host, remoteUrls);
    if (holds || readsUnmet) {
      const unmet = outerCondition ?? (holds ? undefined : condition);
      const ifMissing = unmet === undefined ? undefined : "ignore";
      follower?.follow({ path, span, beside: span.source, ifMissing }, (source) => read(source, unmet));
    } else if (needsRepository(condition) && !host.repository) {
      // A host that has looked for a repository and found none gives git's own answer.
      const severity = "repository" in host ? "note" : "warning";
      const message = `the included file ${quote(path)} is not read: there is no repository to test ${condition} against`;
      report.add({ code: "include-skipped", severity, message, span });
    }
  }

  read(first);
  return definitions;
}

export function remoteUrlsIn(definitions: readonly Definition[]): string[] {
  return definitions.flatMap(({ key, value }) => (/^remote\..+\.url$/s.test(key) && value ? [value] : []));
}

/** Gives the URLs of the remotes in the repository and in `sources`, wherever they stand. It looks for them once. */
export function remoteUrlFinder(sources: readonly Source[], host: IncludeHost): () => readonly string[] {
  let urls: readonly string[] | undefined;
  const urlsIn = (source: Source): string[] =>
    remoteUrlsIn(readDefinitions(source, new Report(), { includes: host, remoteUrls: () => [] }));
  return () => {
    urls ??= [...(host.repository?.remoteUrls ?? []), ...sources.flatMap(urlsIn)];
    return urls;
  };
}
