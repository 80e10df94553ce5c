import { createSource, type Source } from "@confshift/core";
import { excerpt, refuse } from "@confshift/core/format";
import type { Environment } from "@confshift/core/node-internal";
import { spellValue } from "../values.js";

type Pair = readonly [key: string, value: string | null];

const KEY = /^([a-z0-9-]+)(?:\.(.*))?\.([a-z][a-z0-9-]*)$/i;
/** `'key'='value'`, `'key'=` or `'key=value'`, quoted as for a shell. */
const PARAMETER = /\s*((?:'[^']*'|\\['!])+)(?:(=)((?:'[^']*'|\\['!])*))?(?:\s+|$)/y;

function countedPairs(env: Environment): Pair[] {
  const count = env.GIT_CONFIG_COUNT ?? "";
  if (!/^\d{0,6}$/.test(count)) refuse("usage", `GIT_CONFIG_COUNT is ${excerpt(count)}, which is not a count`);
  const needed = (name: string): string =>
    env[name] ?? refuse("usage", `GIT_CONFIG_COUNT is ${count}, but ${name} is not set`);
  return Array.from({ length: Number(count) }, (_, index) => [
    needed(`GIT_CONFIG_KEY_${index}`),
    needed(`GIT_CONFIG_VALUE_${index}`),
  ]);
}

function unquote(word: string): string {
  return word.replace(/'([^']*)'|\\(.)/g, "$1$2");
}

/** What `git -c` hands on to the programs that it starts. */
function parameterPairs(text: string): Pair[] {
  const pairs: Pair[] = [];
  for (let at = 0; at < text.length; at = PARAMETER.lastIndex) {
    PARAMETER.lastIndex = at;
    const [, first = "", equals, second] =
      PARAMETER.exec(text) ?? refuse("usage", "git cannot read GIT_CONFIG_PARAMETERS");
    const [key = "", value = null] = equals
      ? [unquote(first), second ? unquote(second) : null]
      : unquote(first).split(/=(.*)/s);
    pairs.push([key, value]);
  }
  return pairs;
}

function asSource(pairs: readonly Pair[], variable: string): Source[] {
  const lines = pairs.map(([key, value]) => {
    const [, section, subsection, name] =
      KEY.exec(key) ?? refuse("usage", `${variable} gives the key ${excerpt(key)}, which git rejects`);
    const header = subsection === undefined ? section : `${section} "${subsection.replace(/["\\]/g, "\\$&")}"`;
    return `[${header}] ${name}${value === null ? "" : ` = ${spellValue(value, false)}`}\n`;
  });
  return lines.length > 0 ? [createSource(lines.join(""), `$${variable}`)] : [];
}

/** The settings that environment variables give git, as the text of a git config with one line for each. */
export function environmentSources(env: Environment): Source[] {
  return [
    ...asSource(countedPairs(env), "GIT_CONFIG_COUNT"),
    ...asSource(parameterPairs(env.GIT_CONFIG_PARAMETERS ?? ""), "GIT_CONFIG_PARAMETERS"),
  ];
}
