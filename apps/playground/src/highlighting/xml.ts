import type { StreamParser } from "@codemirror/language";
import { type Rule, simpleMode } from "@codemirror/legacy-modes/mode/simple-mode";

/** Everything up to `end` is one token, over any number of lines. */
function until(end: RegExp, token: string, next: string): Rule[] {
  return [
    { regex: new RegExp(`.*?${end.source}`), token, next },
    { regex: /.+/, token },
  ];
}

export function xmlMode(): StreamParser<unknown> {
  return simpleMode({
    start: [
      { regex: /<!--/, token: "comment", next: "comment" },
      { regex: /<!\[CDATA\[/, token: "string", next: "cdata" },
      { regex: /<[/?!]?[^\s<>/]+/, token: "keyword", next: "tag" },
      { regex: /[^<]+/ },
    ],
    tag: [
      { regex: /[/?]?>/, token: "keyword", next: "start" },
      { regex: /"/, token: "string", next: "doubleQuoted" },
      { regex: /'/, token: "string", next: "singleQuoted" },
      { regex: /[^\s=<>/?"']+/, token: "propertyName" },
    ],
    comment: until(/-->/, "comment", "start"),
    cdata: until(/\]\]>/, "string", "start"),
    doubleQuoted: until(/"/, "string", "tag"),
    singleQuoted: until(/'/, "string", "tag"),
  });
}
