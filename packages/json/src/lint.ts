import type { Source, Span } from "@confshift/core";
import { CommentCollector, Report } from "@confshift/core/format";
import { COMMA, COMMENT, isClosing, QUOTE, Scanner } from "./scanner.js";

const STRICT_NAME = /\.(?:json|jsonl|ndjson)$/i;

/** The files that end in .json, and whose programs take comments all the same. */
const LENIENT_NAMES: readonly RegExp[] = [
  // TypeScript, and the tools that read their settings with its parser or one like it
  /(?:^|[/.])[tj]sconfig(?:[.-][^/]*)?\.json$/,
  /\/(?:tslint|typedoc|tsdoc|api-extractor[^/]*|rush|deno|turbo|nx|angular|nest-cli|renovate|\.?cspell)\.json$/,
  /\/\.(?:eslint|oxlint|oxfmt|babel|mocha|renovate)rc(?:\.[^/]*)?\.json$/,
  /\/(?:babel\.config|\.markdownlint|\.?dprint|pyrightconfig|\.luarc|coc-settings)\.json$/,
  // Editors and development containers
  /\/(?:\.vscode|\.zed|\.config\/zed|\.devcontainer|(?:Code[^/]*|VSCodium|Cursor)\/User)\/.*\.json$/,
  /\/(?:settings|launch|tasks|keybindings|extensions|argv|\.?devcontainer(?:-feature)?)\.json$/,
  /(?:language-configuration|icon-theme|color-theme)\.json$/,
  // .NET
  /\/(?:appsettings[^/]*|launchSettings|global)\.json$/,
];

export function allowsComments({ name }: Source): boolean {
  const path = `/${name.replaceAll("\\", "/")}`;
  return LENIENT_NAMES.some((pattern) => pattern.test(path));
}

/** The comments and the trailing commas of a text that is otherwise JSON. */
function extensionsIn(source: Source): Record<"comment" | "trailing comma", Span[]> {
  const scanner = new Scanner(source, new CommentCollector(), new Report());
  const comments: Span[] = [];
  const commas: Span[] = [];
  let comma: number | undefined;
  for (;;) {
    const from = scanner.at;
    const code = scanner.skipSpace();
    const space = source.text.slice(from, scanner.at);
    for (const { 0: comment, index } of space.includes("/") ? space.matchAll(new RegExp(COMMENT, "g")) : [])
      comments.push({ source, start: from + index, end: from + index + comment.length });
    if (Number.isNaN(code)) return { comment: comments, "trailing comma": commas };
    if (comma !== undefined && isClosing(code)) commas.push({ source, start: comma, end: comma + 1 });
    comma = code === COMMA ? scanner.at : undefined;
    if (code === QUOTE) scanner.scalar(code);
    else scanner.at++;
  }
}

/** A quick look, which spares most files a second scan. The slashes of a URL start no comment. */
function mayHaveExtensions(text: string): boolean {
  return /\/(?<![a-z]:\/)[/*]|,\s*[}\]]/.test(text);
}

/** Most programs read a .json file as JSON.parse does. */
export function lint(source: Source, report: Report): void {
  if (!STRICT_NAME.test(source.name) || !mayHaveExtensions(source.text) || allowsComments(source)) return;
  for (const [name, spans] of Object.entries(extensionsIn(source))) {
    if (spans.length === 0) continue;
    const which = spans.length > 1 ? `this one and ${spans.length - 1} more` : "this one";
    report.warn("not-strict-json", `JSON has no ${name}s, and most programs will reject ${which}`, spans[0]);
  }
}
