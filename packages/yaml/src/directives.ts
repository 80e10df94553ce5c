import type { ParseOptions, Span } from "@confshift/core";
import { excerpt, lineEnd, type Report, textOf } from "@confshift/core/format";
import { percentDecoded } from "@confshift/core/internal";
import type { Cursor } from "./cursor.js";

const STANDARD_TAG = "tag:yaml.org,2002:";

function shortTag(tag: string): string {
  if (tag.startsWith(STANDARD_TAG)) return `!!${encodeURI(tag.slice(STANDARD_TAG.length))}`;
  return /^![\w./:-]*$/.test(tag) ? tag : `!<${encodeURI(tag)}>`;
}

/** What the `%YAML` and `%TAG` lines say about the document that is being read. */
export class Directives {
  /** Undefined where neither the file nor the caller names one. */
  version: ParseOptions["yamlVersion"];
  private readonly prefixes: Map<string, string> = new Map();
  /** In YAML 1.1, directives hold for the following documents too. */
  private carriesOver = false;

  constructor(
    private readonly text: string,
    private readonly report: Report,
    private readonly defaultVersion: ParseOptions["yamlVersion"],
  ) {}

  /** Moves the cursor past the `...` and the directives before a document, and gives the offset of what follows. */
  read(cursor: Cursor): number {
    const { text } = this;
    let at = cursor.nextToken();
    while (/^\.\.\.\s?$/.test(text.slice(at, at + 4))) at = cursor.nextToken(at + 3);
    if (!this.carriesOver || text[at] === "%") {
      this.version = this.defaultVersion;
      this.prefixes.clear();
      this.carriesOver = false;
    }
    for (; text[at] === "%"; at = cursor.nextToken()) this.apply(cursor.pass(at, lineEnd(text, at)));
    return at;
  }

  /** A tag as the tree holds it: `!Ref`, `!!set`, or in full as `!<tag:example.org,2000:app>`. */
  resolveTag(written: string): string {
    if (written.startsWith("!<")) return shortTag(percentDecoded(written.slice(2, -1)));
    const handle = written.slice(0, written.lastIndexOf("!") + 1);
    const prefix = this.prefixes.get(handle) ?? (handle === "!!" ? STANDARD_TAG : handle);
    return written === "!" ? written : shortTag(prefix + percentDecoded(written.slice(handle.length)));
  }

  private apply(line: Span): void {
    const [name = "", first = "", second = ""] = textOf(line).split(/[ \t]+/);
    if (name === "%TAG") this.prefixes.set(first, second);
    else if (name !== "%YAML")
      this.report.warn("doubtful-line", `the directive ${excerpt(name)} is unknown, and is ignored`, line);
    else {
      this.version = first === "1.0" || first === "1.1" ? "1.1" : "1.2";
      this.carriesOver = this.version === "1.1";
      if (first !== this.version)
        this.report.warn(
          "version-differs",
          `YAML ${excerpt(first)} is not known; this is read as ${this.version}`,
          line,
        );
    }
  }
}
