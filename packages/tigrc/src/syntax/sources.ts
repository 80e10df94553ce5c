import type { IncludeHost, Source, Span } from "@confshift/core";
import type { Report } from "@confshift/core/format";
import { IncludeFollower } from "@confshift/core/internal";
import { hasForm } from "../vocabulary/releases.js";
import { splitArguments } from "./arguments.js";
import { scan } from "./scan.js";
import { asComment, isStatement, type Line, type Script } from "./statement.js";

/** The file that a `source` line names. */
export interface SourcedFile {
  readonly path: string;
  readonly span: Span;
  /** `-q`: a missing file is no error. */
  readonly isQuiet: boolean;
  /** tig looks for the file in the folder where it is started. */
  readonly isRelative: boolean;
}

export interface SourceRules {
  /** A missing file is an error and adds nothing. Otherwise it gives a warning, and its line stays. */
  readonly asTigDoes?: boolean;
  /** A release that has no `source -q` reads no file there, and the line stays. */
  readonly tigVersion?: string;
  /** Whether to read a file; all are by default. The line of one that is not read stays. */
  readonly follows?: (file: SourcedFile) => boolean;
}

function sourcedFileOf(line: Line): SourcedFile | undefined {
  if (!isStatement(line) || line.verb !== "source" || !line.valueSpan) return undefined;
  const words = splitArguments(line.value);
  const path = words.at(-1) ?? "";
  return { path, span: line.valueSpan, isQuiet: words.length > 1, isRelative: !/^[/~]/.test(path) };
}

/** The script with each sourced file in the place of its `source` line, which stays as a comment. */
export function followSources(
  script: Script,
  first: Source,
  host: IncludeHost,
  report: Report,
  { asTigDoes, tigVersion, follows }: SourceRules = {},
): Line[] {
  if (!script.some(sourcedFileOf)) return [...script];
  const follower = new IncludeFollower(host, first, report);
  const expanded: Line[] = [];
  const follow = ({ path, span, isQuiet, isRelative }: SourcedFile, read: (source: Source) => void): boolean => {
    // `source -q .tigrc` is how users give each project a file of its own.
    const dependsOnFolder = isQuiet && isRelative;
    const ifMissing = isQuiet ? "ignore" : asTigDoes ? "error" : undefined;
    const followed = follower.follow({ path, span, ifMissing, dependsOnFolder }, read);
    if (followed && dependsOnFolder) {
      const message =
        "the working directory has this file, so it is read in place; its settings will then apply in every folder";
      report.changed("include-conditional", message, span);
    }
    return followed;
  };
  const expand = (lines: Script): void => {
    for (const line of lines) {
      const file = sourcedFileOf(line);
      const read = (source: Source): void => {
        if (isStatement(line)) expanded.push(asComment(line));
        expand(scan(source, report));
      };
      const isUnknown = file?.isQuiet && !hasForm("quietSource", tigVersion);
      if (!file || isUnknown || follows?.(file) === false) expanded.push(line);
      else if (!follow(file, read) && !asTigDoes) expanded.push(line);
    }
  };
  expand(script);
  return expanded;
}
