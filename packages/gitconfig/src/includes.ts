import type { Comment, IncludeHost, Source } from "@confshift/core";
import {
  type Header,
  IncludeFollower,
  type LineListener,
  Report,
  type Setting,
  textOf,
} from "@confshift/core/internal";
import { scan } from "./scan.js";
import { wildmatch } from "./wildmatch.js";

/** The condition under which a setting includes a file: "" for always, undefined if it is no include. */
export function includeConditionOf([section = "", subsection]: readonly string[], name: string): string | undefined {
  if (name.length !== 4 || name.toLowerCase() !== "path") return undefined;
  if (subsection === undefined) return section.toLowerCase() === "include" ? "" : undefined;
  return section.toLowerCase() === "includeif" && subsection !== "" ? subsection : undefined;
}

function matchesGitDirectory(written: string, ignoresCase: boolean, source: Source, host: IncludeHost): boolean {
  const literal = (path: string): string => path.replace(/[*?[\\]/g, "\\$&");
  const [first = "", ...rest] = written.split("/");
  const folder = (): string => host.realPath(source.name).replace(/\/[^/]*$/, "");
  const root = first.startsWith("~")
    ? literal(host.realPath(first))
    : first === "."
      ? literal(folder())
      : first && `**/${first}`;
  const pattern = [root, ...rest].join("/").replace(/\/$/, "/**");
  return host.repository?.gitDirectories.some((directory) => wildmatch(pattern, directory, ignoresCase)) ?? false;
}

/** Hands lines on to another listener, with each included file in the place of the line that names it. */
class IncludeExpander {
  /** Undefined while they are still being gathered. */
  remoteUrls: readonly string[] | undefined;
  private readonly follower: IncludeFollower;

  constructor(
    first: Source,
    private readonly host: IncludeHost,
    private readonly listener: LineListener,
    private readonly report: Report,
  ) {
    this.follower = new IncludeFollower(host, first, report);
  }

  expand(source: Source): void {
    const { listener } = this;
    let header: Header = { names: [], span: { source, start: 0, end: 0 } };
    const setting = (line: Setting): void => {
      const condition = includeConditionOf(header.names, line.name);
      const applies = condition !== undefined && line.form !== "absent" && this.holds(condition, source);
      const followed =
        applies &&
        this.follower.follow({ path: line.text, span: line.span, beside: source }, (included) => {
          const note: Comment = {
            text: ` ${textOf(line.keySpan)} = ${textOf(line.span)}`.replaceAll("\n", " "),
            span: line.span,
          };
          listener.comment(note, false);
          listener.header({ names: [], span: { source: included, start: 0, end: 0 } });
          this.expand(included);
          listener.header({ names: header.names, span: { ...header.span, end: header.span.start } });
        });
      if (!followed) listener.setting(line);
    };
    scan(
      source,
      {
        blank: () => listener.blank(),
        comment: (comment, inline) => listener.comment(comment, inline),
        header: (line) => {
          header = line;
          listener.header(line);
        },
        setting,
      },
      this.report,
    );
  }

  private holds(condition: string, source: Source): boolean {
    const [, kind, pattern = ""] = /^(gitdir(?:\/i)?|onbranch|hasconfig:remote\.\*\.url):(.*)$/s.exec(condition) ?? [];
    const branch = this.host.repository?.branch;
    if (!kind) return condition === "";
    if (kind === "onbranch") return branch !== undefined && wildmatch(pattern.replace(/\/$/, "/**"), branch);
    if (kind.startsWith("gitdir")) return matchesGitDirectory(pattern, kind === "gitdir/i", source, this.host);
    return this.remoteUrls?.some((url) => wildmatch(pattern, url)) ?? false;
  }
}

/** The URLs of the remotes in a file and its includes, wherever they stand. */
function remoteUrlsIn(source: Source, host: IncludeHost): string[] {
  const urls: string[] = [];
  let isRemote = false;
  const listener: LineListener = {
    blank: () => {},
    comment: () => {},
    header: ({ names }) => {
      isRemote = names.length === 2 && names[0]?.toLowerCase() === "remote";
    },
    setting: ({ name, text }) => {
      if (isRemote && name.toLowerCase() === "url") urls.push(text);
    },
  };
  new IncludeExpander(source, host, listener, new Report()).expand(source);
  return urls;
}

/** Scans a file, and with a host also the files that it includes. */
export function scanWithIncludes(
  source: Source,
  listener: LineListener,
  report: Report,
  host: IncludeHost | undefined,
): void {
  if (!host) {
    scan(source, listener, report);
    return;
  }
  const expander = new IncludeExpander(source, host, listener, report);
  expander.remoteUrls = [...(host.repository?.remoteUrls ?? []), ...remoteUrlsIn(source, host)];
  expander.expand(source);
}
