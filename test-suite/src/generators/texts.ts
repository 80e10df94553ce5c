import fc, { type Arbitrary } from "fast-check";
import { awkwardText } from "./trees.js";

export function joined(...parts: (string | Arbitrary<string>)[]): Arbitrary<string> {
  return fc
    .tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part)))
    .map((texts) => texts.join(""));
}

export function some(part: Arbitrary<string>, maxLength: number, minLength = 0): Arbitrary<string> {
  return fc.array(part, { minLength, maxLength }).map((texts) => texts.join(""));
}

export function oneOf(words: string, separator = " "): Arbitrary<string> {
  return fc.constantFrom(...words.split(separator));
}

const space = oneOf("| |  |\t", "|");
const gitHeader = oneOf(
  '[core]|[Core]|[alias]|[a.B]|[a "b"]|[a "B"]|[a "b.c"]|[a.b "c"]|[a ""]|[a "x\\"y\\\\z"]|[color "diff"]|[color]|[a-1]',
  "|",
);
// A bare tab inside a value is left out: git reads it as a space up to 2.44, and keeps it from 2.45 on.
const gitValue = some(oneOf('a|b c| |  |18|true|007|é|"q"|"a;b"|" # "|""|\\n|\\t|\\"|\\\\|\\\n|\'|=|[|,|"\t"', "|"), 4);
const gitComment = oneOf("||| ; note|# note \\| #", "|");
const gitSetting = joined(
  space,
  oneOf("k K diff name a-b b"),
  fc.oneof({ arbitrary: joined(space, "=", space, gitValue, gitComment), weight: 9 }, fc.constant("")),
);
const gitLine = fc.oneof(
  { arbitrary: gitSetting, weight: 5 },
  joined(gitHeader, gitComment),
  joined(gitHeader, gitSetting),
  gitComment,
);

/** Git configs that git accepts. */
export const gitConfigs: Arbitrary<string> = joined(
  gitHeader,
  "\n",
  some(joined(gitLine, oneOf("\n|\n|\n|\r\n", "|")), 10),
);

const gap = oneOf(" | |\t|   | \\\n  ", "|");
const tigSet = joined(
  "set",
  gap,
  fc.oneof(
    joined(oneOf("tab-size TAB_SIZE diff-context"), " =", gap, oneOf("2 4 0 07 2000")),
    joined(oneOf("mouse wrap-lines ignore-case"), " =", gap, oneOf("yes no true 0 on")),
    joined(oneOf("diff-options log-options"), " =", some(joined(gap, oneOf('-m|--stat|\'a  b\'|"c\\" d"|18', "|")), 3)),
    joined("main-view =", gap, oneOf("id date commit-title|date:relative author commit-title:graph=no|bogus", "|")),
    joined("main-view-date =", gap, oneOf("relative custom,local no")),
    joined("main-view-date-format =", gap, oneOf('"%Y %m"|%d|\'%H\'|"18"', "|")),
    joined("reference-format =", gap, oneOf("(branch)|<tag> {remote}|hide:tag", "|")),
  ),
);
const tigBind = joined(
  "bind",
  gap,
  oneOf("generic main Main diff refs branch"),
  gap,
  some(oneOf("a G 1 ! / . = [ \\ é <Up> <up> <Ctrl-f> <C-b> <Esc> <Space> <Hash> <LT> <PgDown> Up"), 2, 1),
  gap,
  oneOf(
    "quit|move-up|Move_Down|none|!git log  -1|?echo 'a  b' %(commit)|:toggle id|@sh -c \"a;b\"|bogus|toggle-date",
    "|",
  ),
);
const tigColor = joined(
  "color",
  gap,
  oneOf('cursor|Cursor|status|status.header|main.date|diff-add|"+"|"Fixes: "|tree-dir|diff.date', "|"),
  gap,
  oneOf("red color200 17 default grey"),
  gap,
  oneOf("blue|default bold|black reverse underline|nope", "|"),
);
const tigLine = fc.oneof(
  { arbitrary: joined(space, fc.oneof(tigSet, tigBind, tigColor), oneOf("||| # note|\t#", "|")), weight: 8 },
  oneOf("|# note|# swallows \\|nonsense|color cursor", "|"),
);

/** Files of commands that tig accepts, overrides, misreads or rejects. */
export const tigrcs: Arbitrary<string> = some(joined(tigLine, "\n"), 14, 3);

/** `texts` with a few stretches cut out, repeated or replaced by awkward text. */
export function damaged(texts: Arbitrary<string>): Arbitrary<string> {
  const damage = fc.record({ at: fc.nat(), length: fc.nat(6), insert: fc.option(awkwardText) });
  return fc.tuple(texts, fc.array(damage, { maxLength: 4 })).map(([text, damages]) =>
    damages.reduce((result, { at, length, insert }) => {
      const start = at % (result.length + 1);
      return (
        result.slice(0, start) +
        (insert ?? result.slice(start, start + length).repeat(2)) +
        result.slice(start + length)
      );
    }, text),
  );
}
