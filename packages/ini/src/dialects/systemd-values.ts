import { descend } from "@confshift/core/internal";
import type { Caution, NewValue } from "../review.js";
import { doubledPercent, type Special, specialsIn } from "../specials.js";

const UNIT_SECTION = /^(?:Unit|Install|Service|Socket|Timer|Path|Mount|Automount|Swap|Slice|Scope|Container)$/;
const SPECIFIERS = "aAbBcCdDEfgGhHiIjJlLmMnNopPqrRsStTuUvVwWyY";

/** A `%` before anything but a letter, a digit or itself is text to systemd. */
function findSpecifiers(text: string): Special[] {
  return specialsIn(text, /%([%a-zA-Z\d])(?=(\w)?)/g, ([written, letter = "", next]) => {
    if (letter === "%") return doubledPercent("systemd");
    const literal = `%${written}`;
    if (!SPECIFIERS.includes(letter))
      return {
        kind: "fault",
        effect: `systemd knows no specifier ${written}, and drops this setting; %% is a percent sign`,
        literal,
      };
    // Those of a URL's %C3 and of `date +%Y` are hardly meant for systemd.
    const kind = /[a-zA-Z\d]/.test(next ?? "") || text.includes("+%") ? "change" : "reference";
    return { kind, effect: `systemd replaces the specifier ${written} with a value`, literal };
  });
}

/** A word of `Environment=`, which white space ends unless it is in quotes. A quote may be left open. */
const WORD = /(?:\\.?|"(?:\\.?|[^"\\])*"?|'(?:\\.?|[^'\\])*'?|[^\s\\"'])+/g;
const PLAIN_ASSIGNMENT =
  /^(?:[A-Za-z_]\w*=(?:[^\\"']*|"[^\\"]*"|'[^\\']*')|"[A-Za-z_]\w*=[^\\"]*"|'[A-Za-z_]\w*=[^\\']*')$/;
const LONGEST_SEARCHED = 100_000;

function findInEnvironment(text: string): Special[] {
  const words = text.length > LONGEST_SEARCHED ? [] : (text.match(WORD) ?? []);
  if (words.every((word) => PLAIN_ASSIGNMENT.test(word))) return [];
  const isEscaped = words.every(
    (word) => /^"[A-Za-z_]\w*=(?:[^\\"]|\\[\\"])*"$/.test(word) || PLAIN_ASSIGNMENT.test(word),
  );
  const effect = "systemd reads this as NAME=value pairs: it splits them at spaces, and undoes quotes and backslashes";
  const literal = `"${text.replace(/["\\]/g, "\\$&").replace(/%(?=[%a-zA-Z\d])/g, "%%")}"`;
  return [{ at: 0, written: text, kind: isEscaped ? "reference" : "change", effect, literal }];
}

/** A command's quotes are meant for systemd, unless one is never closed. */
function findOpenQuote(text: string): Special[] {
  const pieces = /\\.|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|(["'])/g;
  const effect = "this quote is never closed, so systemd drops the command";
  if (text.length > LONGEST_SEARCHED) return [];
  return specialsIn(text, pieces, ([, quote]) =>
    quote ? { kind: "fault", effect, literal: `\\${quote}` } : undefined,
  );
}

/** A drop-in adds to its unit, which may have only one command. */
export function reviewDropIn({ root, section, key, old, node, fileName = "" }: NewValue): Caution | undefined {
  const isOnlyLine = key === "ExecStart" && node.text !== "" && descend(root, [section ?? "", key])?.kind !== "list";
  if (!isOnlyLine || old || !/\.service\.d\/[^/]+$/.test(fileName)) return undefined;
  const message = "this adds a command to the unit's own, which systemd allows only with Type=oneshot";
  return {
    kind: "assumed",
    message,
    suggestion: "to replace that command, set an empty value first, and then the new one",
  };
}

export function findSpecials(text: string, { section = "", key }: NewValue): Special[] {
  if (!UNIT_SECTION.test(section)) return [];
  const inEnvironment = key === "Environment" ? findInEnvironment(text) : [];
  const specifiers = findSpecifiers(text);
  if (/^Exec(?:Start|Stop|Reload|Condition)/.test(key))
    return [...specifiers, ...findOpenQuote(text)].sort((a, b) => a.at - b.at);
  // Both cannot be respelled at once, and the spelling of the whole value sees to its percent signs.
  const isFaulty = specifiers.some(({ kind }) => kind !== "reference");
  return inEnvironment[0]?.kind === "change" || (inEnvironment[0] && !isFaulty) ? inEnvironment : specifiers;
}
