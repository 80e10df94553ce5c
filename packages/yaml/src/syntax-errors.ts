import { ConfigError, type Span } from "@confshift/core";

/** Past these, errors only echo the earlier ones. */
const MOST_LISTED = 100;

export interface SyntaxProblem {
  readonly message: string;
  readonly span: Span;
}

export function refuseSyntax(problems: readonly SyntaxProblem[]): never {
  throw new ConfigError(
    problems.slice(0, MOST_LISTED).map(({ message, span }) => ({ code: "syntax", severity: "error", message, span })),
  );
}
