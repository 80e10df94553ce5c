import type { FormatOptions, ScalarNode } from "@confshift/core";
import { scalarNode } from "@confshift/core/format";
import { spellingIn } from "@confshift/core/internal";
import { readPlain } from "../scalars.js";
import { styleOf, yamlStyle } from "../style.js";

const DATE = /^\d{4}-\d\d?-\d\d?(?:T[\d:.]+(?:Z|[+-][\d:]+)?)?$/;

/** What a reader of YAML 1.1 takes plain text for. Base 60 is left out: `22:22` is a number by accident alone. */
function kindIn11(text: string): string {
  if (DATE.test(text)) return "date";
  return text.includes(":") ? "string" : readPlain(text, true).kind;
}

/**
 * `text` as YAML reads it. After a value in a notation of its own, such as `0644` or a plain `no`, the next may be in
 * that notation too, if readers of 1.1 then see the same type as before.
 */
export function readLiteral(text: string, like?: ScalarNode, options?: FormatOptions): ScalarNode | undefined {
  if (!/^[\w.:+-]*[\w.]$/.test(text)) return undefined;
  const { kind, text: value } = readPlain(
    text,
    options?.yamlVersion === "1.1" || styleOf(like)?.version11 !== undefined,
  );
  // To a reader of 1.1, `1e3` is a string, so such a number is spelled anew.
  const isNumberIn12Alone = (kind === "integer" || kind === "float") && readPlain(text, true).kind === "string";
  const literal = scalarNode(kind, value, undefined, isNumberIn12Alone ? undefined : yamlStyle({ spelling: text }));
  if (!like) return literal;
  if (styleOf(like)?.version11) return kind === like.kind && kind !== "string" ? literal : undefined;
  const spelling = spellingIn("yaml", like);
  if (!spelling || like.tag) return undefined;
  if (like.kind !== "string") return kind === like.kind || kind === "boolean" ? literal : undefined;
  return kindIn11(text) === kindIn11(spelling) && kindIn11(text) !== "string" ? literal : undefined;
}
