import type { Format } from "@confshift/core";
import { env } from "@confshift/env";
import { type DialectName as IniDialect, ini } from "@confshift/ini";
import { json, json5, jsonc, jsonl } from "@confshift/json";
import { pom } from "@confshift/pom";
import { properties } from "@confshift/properties";
import { gitconfig } from "@confshift/tig/internal";
import { tigrc } from "@confshift/tigrc";
import { toml } from "@confshift/toml";
import { xml } from "@confshift/xml";
import { yaml } from "@confshift/yaml";
import { withTigTree } from "./tig-tree.js";

// This brings YAML's option into the types of every function here.
export type { YamlVersion } from "@confshift/yaml";

/** The built-in formats. Of two that a text looks equally like, the earlier one is taken. */
export const BUILT_IN = {
  tigrc,
  json: withTigTree(json),
  jsonc: withTigTree(jsonc),
  jsonl,
  json5: withTigTree(json5),
  xml,
  toml: withTigTree(toml),
  gitconfig,
  pom: withTigTree(pom),
  yaml: withTigTree(yaml),
  env,
  ini,
  properties,
} as const satisfies Record<string, Format>;

/** A format without any dialect, as `formatOfFile` and `detectFormat` name it. */
export type BaseFormatName = keyof typeof BUILT_IN;

export type DialectFormatName =
  `ini:${IniDialect}` | `env:${"sh" | "dotenv" | "python" | "compose" | "docker"}` | "properties:spring";

/** The names that the options `from` and `to` take. Later releases add to them. */
export type FormatName = BaseFormatName | DialectFormatName;
