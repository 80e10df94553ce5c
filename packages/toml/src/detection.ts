import type { Likeness, Sample } from "@confshift/core/format";

export const FILE_NAMES: RegExp = /\.toml$|(?:^|\/)(?:Pipfile|(?:Cargo|poetry|uv)\.lock)$/i;

/** Arrays of tables, arrays, inline tables, long strings, and the tables of well-known files. */
const STRUCTURE =
  /^[ \t]*(?:\[\[[\w"'. -]+\]\]|[\w"'.-]+ += +(?:\[[ \t]*(?:["'{[\]#\d]|$)|\{[ \t]*(?:[\w"-]+ *=|\})|"""|''')|\[(?:package|dependencies|workspace|project|build-system|tool\.[\w.-]+)\])/m;
/** Other formats allow these too, but hardly use them throughout. */
const HABITS =
  /^[ \t]*(?:[\w"'.-]+[ \t]+=[ \t]*(?:["'[{]|\d{4}-\d\d-\d\d)|"[^"\n]*"[ \t]*=|\[[\w.-]+\."|[a-z][\w.-]*=\[)/m;
const ASSIGNMENT = /^[ \t]*[\w"'][\w"'. -]*=[ \t]*(.*)/gm;
const VALUE = /^(?:["'[{]|(?:true|false|[+-]?\d[\w.:+-]*)[ \t]*(?:[#,]|$))/;

export function likeness({ text }: Sample): Likeness | undefined {
  const hasStructure = STRUCTURE.test(text);
  if (!hasStructure && !HABITS.test(text)) return "possible";
  const outsideLongStrings = text.split(/"""|'''/).filter((_, index) => index % 2 === 0);
  const values = Array.from(outsideLongStrings.join('""').matchAll(ASSIGNMENT), ([, value = ""]) => value);
  const others = values.filter((value) => !VALUE.test(value)).length;
  if (hasStructure && others * 2 <= values.length && !/^[ \t]*;/m.test(text)) return "certain";
  return others * 4 <= values.length ? "own" : "possible";
}
