import { ConfigError, type Diagnostic, type Node, type Path, type StringifyOptions } from "@confshift/core";
import { isScalar, Report } from "@confshift/core/format";
import { checkedOptions, entryOf, OWN_VALUE, selectAll, toPattern, wrapIn } from "@confshift/core/internal";
import { aboutPrinted } from "./about-printed.js";
import { hasWildcard, write } from "./convert.js";
import { aboutLookup, type Input, type Loaded, load, type ReadOptions } from "./input.js";
import { type FormatChoice, formatNamed } from "./registry.js";

export interface GetOptions extends ReadOptions, StringifyOptions {
  /** The format of a map or list; JSON by default. */
  to?: FormatChoice;
  /** The text to give where the path finds nothing. */
  default?: string;
  /** Give the keys of a map, or the indexes of a list, one a line. */
  keys?: boolean;
  /** Of a repeated key or a list, give the last value, as git does. */
  last?: boolean;
}

export interface GetMatch {
  /** The concrete path, as the tree spells it. */
  readonly path: Path;
  readonly node: Node;
  /** A scalar bare and anything else in the format `to`, with a final line break. */
  readonly text: string;
}

export interface GetResult {
  /** The first match. */
  node?: Node;
  /** The texts of all matches. */
  text?: string;
  matches?: GetMatch[];
  diagnostics: Diagnostic[];
}

type Found = Omit<GetMatch, "text">;

function find({ format, document: { root } }: Loaded, path: Path | string, options: GetOptions): Found[] {
  return selectAll(format, root, toPattern(path), { ifPresent: options.default !== undefined }).map((match) => {
    const ownKey = format.traits.ownText?.key ?? OWN_VALUE;
    const own = format.untyped && !options.to && !options.keys ? entryOf(match.node, ownKey)?.value : undefined;
    const node = own ?? match.node;
    return { path: match.path, node: (options.last && node.kind === "list" && node.items.at(-1)) || node };
  });
}

function keysOf({ node, path }: Found): string {
  if (isScalar(node)) {
    throw new ConfigError([
      {
        code: "invalid-value",
        severity: "error",
        message: "this is a single value, and has no keys",
        span: node.span,
        path,
      },
    ]);
  }
  const keys = node.kind === "map" ? node.entries.map(({ key }) => key) : [...node.items.keys()];
  return keys.map((key) => `${key}\n`).join("");
}

function textOfMatch(found: Found, options: GetOptions, report: Report): string {
  const { node, path } = found;
  if (options.keys) return keysOf(found);
  if (isScalar(node)) {
    const { caveat, caveatAdvice: suggestion, spelling = node.text } = node.style ?? {};
    if (caveat && spelling !== node.text) report.changed("value-changed", caveat, node.span, { path, suggestion });
    return `${node.text}\n`;
  }
  const { to = "json" } = options;
  const { onlyRootKey, repeatsAnyKey } = formatNamed(to, options).traits;
  const key = path.findLast((step) => typeof step === "string");
  if (repeatsAnyKey && key !== undefined) {
    // An element is printed with its name, and a repeated one as often as it stands.
    const items = node.kind === "list" ? node.items : [node];
    return items.map((item) => write({ root: wrapIn([key], item) }, { ...options, to }, report)).join("");
  }
  const root = onlyRootKey !== undefined && path[0] === onlyRootKey ? wrapIn(path, node) : node;
  return write({ root }, { ...options, to }, report);
}

/** Looks a path up by the rules of the input's format. Where it has several matches, each takes one line. */
export function get(input: Input, path: Path | string, given?: GetOptions): GetResult {
  const options = checkedOptions(given);
  const report = new Report(options);
  const reading = new Report(options);
  const loaded = reading.attempt(() => load(input, options, reading));
  if (!loaded) return { diagnostics: aboutLookup(reading.diagnostics) };
  const found = report.attempt(() => find(loaded, path, options));
  const result =
    found &&
    report.attempt(() => {
      if (found.length === 0 && options.default !== undefined) return { text: `${options.default}\n`, matches: [] };
      const areMany = found.length > 1 || hasWildcard(path);
      const layout =
        areMany && !options.to ? { indent: 0, ...(options.indent !== undefined && { indent: options.indent }) } : {};
      const matches = found.map((match) => ({ ...match, text: textOfMatch(match, { ...options, ...layout }, report) }));
      const areDocuments = !options.keys && !found.some(({ node }) => isScalar(node));
      const separator = (areDocuments && formatNamed(options.to ?? "json", options).traits.documentSeparator) || "";
      return { node: matches[0]?.node, text: matches.map(({ text }) => text).join(separator), matches };
    });
  const relevant = aboutPrinted(aboutLookup(reading.diagnostics), loaded, found ?? []);
  return { ...result, diagnostics: [...relevant, ...aboutLookup(report.diagnostics)] };
}
