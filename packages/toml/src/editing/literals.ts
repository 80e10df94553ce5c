import { createSource, type ScalarNode } from "@confshift/core";
import { isScalar, Report } from "@confshift/core/format";
import { entryOf, spellingIn } from "@confshift/core/internal";
import { read } from "../read.js";

/** `text` as TOML reads it. After a value in a notation of its own, such as `0xFF`, the next may be in one too. */
export function readLiteral(text: string, like?: ScalarNode): ScalarNode | undefined {
  if (!/^[\w.:+-]+$/.test(text) || (like && spellingIn("toml", like) === undefined)) return undefined;
  const report = new Report();
  const node = entryOf(report.attempt(() => read(createSource(`value = ${text}`), report))?.root, "value")?.value;
  return node && isScalar(node) && (!like || like.kind === node.kind) ? { ...node, span: undefined } : undefined;
}
