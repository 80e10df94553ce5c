import type { Likeness, Sample } from "@confshift/core/format";

export const FILE_NAMES: RegExp = /(?:^|[/._-])tigrc(?:[._-][^/]*)?$|(?:^|\/)tig\/config$/i;

/** tmux and Vim have `set` and `bind` too, but neither an equals sign after a space nor tig's keymaps. */
const COMMAND =
  /^\s*(?:set\s+\w[\w-]*\s+\+?=|bind\s+(?:generic|search|main|diff|log|reflog|tree|blob|blame|refs|branch|status|stage|stash|grep|pager|help)\s+\S+\s+\S|color\s+\S.*?\s\S+\s+\S)/i;
const SOURCE = /^\s*source\s+[^\s=:]/i;

export function likeness({ lines }: Sample): Likeness | undefined {
  const commands = lines.filter((_, index) => !lines[index - 1]?.endsWith("\\"));
  const own = commands.filter((line) => COMMAND.test(line)).length;
  const sources = commands.filter((line) => SOURCE.test(line));
  const isTigs = own > 0 || sources.some((line) => line.includes("tig"));
  return isTigs && (own + sources.length) * 2 > commands.length ? "certain" : undefined;
}
