import type { IncludeHost, Source } from "@confshift/core";
import { IncludeFollower, type Report } from "@confshift/core/internal";
import { splitArguments } from "./arguments.js";
import { scan } from "./scan.js";
import { asComment, isStatement, type Line, type Script } from "./statement.js";

/** The script with each sourced file in the place of its `source` line, which stays as a comment. */
export function followSources(script: Script, first: Source, host: IncludeHost, report: Report): Line[] {
  const follower = new IncludeFollower(host, first, report);
  const expanded: Line[] = [];
  const expand = (lines: Script): void => {
    for (const line of lines) {
      const words = isStatement(line) && line.verb === "source" ? splitArguments(line.value) : [];
      const path = words.at(-1);
      const followed =
        path !== undefined &&
        isStatement(line) &&
        line.valueSpan !== undefined &&
        follower.follow({ path, span: line.valueSpan, optional: words.length > 1 }, (source) => {
          expanded.push(asComment(line));
          expand(scan(source, report));
        });
      if (!followed) expanded.push(line);
    }
  };
  expand(script);
  return expanded;
}
