import type { StreamParser } from "@codemirror/language";
import { simpleMode } from "@codemirror/legacy-modes/mode/simple-mode";
import { DOUBLE_QUOTED, LITERAL } from "./rules.js";

/** For JSON, JSONC, JSON5 and JSON Lines. */
export function jsonMode(): StreamParser<unknown> {
  const quoted = String.raw`(?:${DOUBLE_QUOTED.source}|'(?:[^'\\]|\\.)*')`;
  return simpleMode({
    start: [
      { regex: new RegExp(String.raw`(?:${quoted}|[\w$]+)(?=\s*:)`), token: "propertyName" },
      { regex: new RegExp(quoted), token: "string" },
      { regex: new RegExp(String.raw`(?:${LITERAL}|null|[-+]?Infinity|NaN)\b`), token: "number" },
      { regex: /\/\/.*/, token: "comment" },
      { regex: /\/\*/, token: "comment", next: "comment" },
      { regex: /\w+/ },
    ],
    comment: [
      { regex: /.*?\*\//, token: "comment", next: "start" },
      { regex: /.+/, token: "comment" },
    ],
  });
}
