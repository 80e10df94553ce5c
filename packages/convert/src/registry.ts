import type { Format } from "@confshift/core";
import { excerpt, refuse } from "@confshift/core/format";
import { didYouMean, nearestNames } from "@confshift/core/internal";
import { env } from "@confshift/env";
import { ini, iniDialect } from "@confshift/ini";
import { dialectNames } from "@confshift/ini/internal";
import { json, jsonc, jsonl } from "@confshift/json";
import { pom } from "@confshift/pom";
import { properties } from "@confshift/properties";
import { gitconfig } from "@confshift/tig/internal";
import { tigrc } from "@confshift/tigrc";
import { toml } from "@confshift/toml";
import { yaml } from "@confshift/yaml";
import type { BaseFormatName, FormatName } from "./format-names.js";

export { dialectOfFile, formatOfFile } from "./detect-name.js";
export type { BaseFormatName, FormatName } from "./format-names.js";

function withDialects(base: Record<BaseFormatName, Format>): Readonly<Record<FormatName, Format>> {
  for (const name of dialectNames()) Object.defineProperty(base, `ini:${name}`, { get: () => iniDialect(name) });
  return Object.freeze(base as Record<FormatName, Format>);
}

/**
 * Every format by its name. `gitconfig` here reads and writes `[tig]` sections as the tig tree. A dialect such as
 * `ini:php` is made on first use, and is not among the enumerable keys.
 */
export const formats: Readonly<Record<FormatName, Format>> = /* @__PURE__ */ withDialects({
  pom,
  tigrc,
  gitconfig,
  json,
  jsonc,
  jsonl,
  yaml,
  toml,
  ini,
  env,
  properties,
});

/** All that the options `from` and `to` take: the formats, and then the dialects. */
export function formatNames(): FormatName[] {
  return Object.getOwnPropertyNames(formats) as FormatName[];
}

export function formatNamed(name: string): Format {
  if (Object.hasOwn(formats, name)) return formats[name as FormatName];
  const names = formatNames();
  const suggestion = didYouMean(nearestNames(name, names)) ?? `use one of ${names.join(", ")}`;
  return refuse("unknown-format", `unknown format ${excerpt(name)}`, undefined, suggestion);
}
