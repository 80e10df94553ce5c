import type { Likeness, Sample } from "@confshift/core/format";

export const FILE_NAMES: RegExp =
  /(?:^|[/._-])gitconfig(?:[._-][^/]*)?$|(?:git\/(?:modules\/.+\/)?config(?:\.worktree|\.local)?|\.gitmodules|\.lfsconfig)$/i;

const QUOTED_SUBSECTION = /^[ \t]*\[[\w.-]+[ \t]+"/m;
const OWN_SECTION =
  /^(?:advice|alias|apply|blame|branch|checkout|color|column|commit|core|credential|delta|diff|difftool|fetch|gc|github|gpg|grep|gui|hub|include|init|interactive|lfs|maintenance|merge|mergetool|pack|pager|pretty|pull|push|rebase|receive|remote|rerere|safe|sendemail|stash|status|submodule|tag|tig|transfer|user)$/;
/** git has these too, but so has many another program. */
const COMMON_SECTION = /^(?:add|feature|filter|format|help|http|https|index|log|protocol|url|web)$/;

export function likeness({ text, lines }: Sample): Likeness | undefined {
  if (QUOTED_SUBSECTION.test(text)) return "own";
  if (!/^\s*\[/.test(lines.find((line) => !/^\s*;/.test(line)) ?? "")) return undefined;
  const sections = lines.flatMap((line) => /^\s*\[([^\].]*)/.exec(line)?.[1]?.toLowerCase() ?? []);
  const own = sections.filter((name) => OWN_SECTION.test(name)).length;
  const common = sections.filter((name) => COMMON_SECTION.test(name)).length;
  return own > 0 && (own + common) * 2 > sections.length ? "own" : undefined;
}
