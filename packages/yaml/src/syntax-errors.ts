import { ConfigError, type Span } from "@confshift/core";
import { refuse } from "@confshift/core/format";
import { templateNear } from "./templates.js";

/** Past these, errors only echo the earlier ones. */
const MOST_LISTED = 100;

export interface SyntaxProblem {
  readonly message: string;
  readonly span: Span;
}

/** Stops with these errors. Where a template caused the first, the others follow from it, and it alone is named. */
export function refuseSyntax(problems: readonly SyntaxProblem[]): never {
  const template = problems[0] && templateNear(problems[0].span);
  if (template) {
    const advice = "render the file first, or put the whole value in quotes";
    refuse("template", "this is an unrendered template, and the file is not valid YAML with it", template, advice);
  }
  throw new ConfigError(
    problems.slice(0, MOST_LISTED).map(({ message, span }) => ({ code: "syntax", severity: "error", message, span })),
  );
}
