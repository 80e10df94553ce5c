import { HighlightStyle, StreamLanguage, type StreamParser } from "@codemirror/language";
import type { FormatName } from "@confshift/convert";
import { tags } from "@lezer/highlight";
import { jsonMode } from "./json.js";
import { type KeyValueLook, keyValueMode } from "./key-value.js";
import { tigrcMode } from "./tigrc.js";
import { tomlMode } from "./toml.js";
import { xmlMode } from "./xml.js";
import { yamlMode } from "./yaml.js";

const PLAIN_INI: KeyValueLook = { comments: "#;", quotes: "\"'" };

const MODES: Readonly<Record<string, KeyValueLook | (() => StreamParser<unknown>)>> = {
  pom: { comments: "#", quotes: '"`', continuation: "quotes" },
  tigrc: tigrcMode,
  gitconfig: { comments: "#;", inlineComment: /[#;]/, quotes: '"', continuation: "backslash" },
  json: jsonMode,
  jsonc: jsonMode,
  jsonl: jsonMode,
  json5: jsonMode,
  yaml: yamlMode,
  toml: tomlMode,
  xml: xmlMode,
  ini: PLAIN_INI,
  env: {
    comments: "#",
    inlineComment: /\s#/,
    quotes: "\"'`",
    continuation: "quotes",
    beforeKey: [{ regex: /export(?=\s)/, token: "keyword" }],
  },
  properties: { comments: "#!", separators: "=: \t", continuation: "backslash", beforeKey: [] },
  "ini:python": { comments: "#;", separators: "=:", continuation: "indent" },
  "ini:php": { comments: "#;", inlineComment: /;/, quotes: "\"'", continuation: "quotes" },
  "ini:systemd": { comments: "#;", continuation: "backslash" },
  "ini:desktop": { comments: "#" },
  "ini:editorconfig": { comments: "#;", inlineComment: /\s[#;]/ },
  "ini:mysql": { comments: "#;", inlineComment: /#/, quotes: "\"'" },
  "ini:npm": { comments: "#;", inlineComment: /[#;]/, quotes: "\"'" },
  "ini:openssl": { comments: "#", inlineComment: /#/, quotes: "\"'", continuation: "backslash" },
  "ini:sysctl": { comments: "#;" },
};

/** A dialect without a look of its own has that of its format. */
export function languageOf(format: FormatName): StreamLanguage<unknown> {
  const mode = MODES[format] ?? MODES[format.replace(/:.*/, "")] ?? PLAIN_INI;
  return StreamLanguage.define(typeof mode === "function" ? mode() : keyValueMode(mode));
}

export const highlighting: HighlightStyle = HighlightStyle.define([
  { tag: tags.comment, class: "token-comment" },
  { tag: tags.propertyName, class: "token-key" },
  { tag: tags.string, class: "token-string" },
  { tag: tags.number, class: "token-literal" },
  { tag: tags.keyword, class: "token-keyword" },
]);
