import type { CommentLine, Node, ScalarNode, Style } from "./tree.js";

// Users store these comments, so the words may grow in number but never change. docs/env.md describes them.

/**
 * What a value's spelling tells its program and its text alone does not: that PHP's `"None"` is no keyword
 * (`literal`), that `"$HOME"` is a reference (`expands`), or that the text is written as it stands (`verbatim`).
 */
export type Remark = "literal" | "expands" | "verbatim";

interface RemarkedStyle extends Style {
  readonly remark?: Remark;
}

const REMARK = /^\s*confshift-value: (literal|expands|verbatim)$/;

function remarkIn(line: CommentLine | undefined): Remark | undefined {
  return line ? (REMARK.exec(line.text)?.[1] as Remark | undefined) : undefined;
}

/** The remark that a value was read with, or that a comment above it holds. */
export function remarkOf(node: Node): Remark | undefined {
  return (node.style as RemarkedStyle | undefined)?.remark ?? remarkIn(node.comments?.before?.findLast(remarkIn));
}

/** The value with its remark as a comment, which another format can hold. Undefined if it has none to carry. */
export function withRemarkComment(node: ScalarNode): ScalarNode | undefined {
  const remark = (node.style as RemarkedStyle | undefined)?.remark;
  if (!remark) return undefined;
  const before = [...(node.comments?.before ?? []), { text: ` confshift-value: ${remark}` }];
  return { ...node, style: undefined, comments: { ...node.comments, before } };
}

/** The lines above a value, less the comment that holds its remark. */
export function withoutRemarkComment(lines: CommentLine[] | undefined): CommentLine[] | undefined {
  return lines?.filter((line) => !remarkIn(line));
}
