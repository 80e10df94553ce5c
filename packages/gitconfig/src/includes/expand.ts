import type { Comment, IncludeHost, Source } from "@confshift/core";
import { type Report, textOf } from "@confshift/core/format";
import { IncludeFollower } from "@confshift/core/internal";
import type { Header, LineListener, Setting } from "@confshift/flat/internal";
import { remoteUrlFinder } from "../definitions.js";
import { scan } from "../scan.js";
import { conditionHolds, includeConditionOf, withFolderSpelledOut } from "./conditions.js";

/** An include's path as it must be written in the first file, when it stands in a file in `folder`. */
function pathFromFirstFile(path: string, folder: string): string {
  return /^(?:[/~]|%\(prefix\)\/|[a-z]:[/\\])/i.test(path) ? path : folder + path;
}

/**
 * Hands lines on to another listener, with each included file in the place of the line that names it.
 * An include that is not followed stays, respelled so that it still leads to the same file.
 */
class IncludeExpander {
  private readonly follower: IncludeFollower;
  private readonly remoteUrls: () => readonly string[];

  constructor(
    private readonly first: Source,
    private readonly host: IncludeHost,
    private readonly listener: LineListener,
    private readonly report: Report,
  ) {
    this.follower = new IncludeFollower(host, first, report);
    this.remoteUrls = remoteUrlFinder([first], host);
  }

  /** `folder` leads from the first file's folder to that of `source`. It is empty or ends in a slash. */
  expand(source: Source, folder: string): void {
    const { listener } = this;
    let header: Header = { names: [], span: { source, start: 0, end: 0 } };
    const setting = (line: Setting): void => {
      const condition = line.form === "absent" ? undefined : includeConditionOf(header.names, line.name);
      if (condition === undefined) listener.setting(line);
      else this.include(line, condition, header, pathFromFirstFile(line.text, folder));
    };
    scan(
      source,
      {
        blank: () => listener.blank(),
        comment: (comment, inline) => listener.comment(comment, inline),
        header: (line) => {
          header = source === this.first ? line : this.movedHeader(line);
          listener.header(header);
        },
        setting,
      },
      this.report,
    );
  }

  private movedHeader(header: Header): Header {
    const [section = ""] = header.names;
    const condition = includeConditionOf(header.names, "path");
    if (!condition) return header;
    return { ...header, names: [section, withFolderSpelledOut(condition, header.span.source, this.host)] };
  }

  private include(line: Setting, condition: string, header: Header, movedPath: string): void {
    const { listener } = this;
    const { span, keySpan } = line;
    const followed =
      conditionHolds(condition, span.source, this.host, this.remoteUrls) &&
      this.follower.follow({ path: line.text, span, beside: span.source }, (included) => {
        const note: Comment = { text: ` ${textOf(keySpan)} = ${textOf(span)}`.replaceAll("\n", " "), span };
        listener.comment(note, false);
        listener.header({ names: [], span: { source: included, start: 0, end: 0 } });
        this.expand(included, movedPath.replace(/[^/]*$/, ""));
        listener.header({ names: header.names, span: { ...header.span, end: header.span.start } });
      });
    if (!followed) listener.setting({ ...line, text: movedPath });
    else if (condition !== "") {
      const message = `${condition} holds here, so this file is read in place; its settings will then apply in every repository`;
      const suggestion = "to keep the condition, do this in a folder where it does not hold";
      this.report.changed("include-conditional", message, span, { suggestion });
    }
  }
}

/** Scans a file, and with a host also the files that it includes. */
export function scanWithIncludes(
  source: Source,
  listener: LineListener,
  report: Report,
  host: IncludeHost | undefined,
): void {
  if (host) new IncludeExpander(source, host, listener, report).expand(source, "");
  else scan(source, listener, report);
}
