import { type Format, formatOfFile } from "@confshift/convert";
import { baseFormats } from "@confshift/convert/node-internal";

const FIRST_LINE = "# confshift: from here to the end mark, written by `confshift git setup`";
const LAST_LINE = "# confshift: end";

/** Usual names that a format's extension does not cover. Each is listed only if a format takes it. */
const OTHER_NAMES = [
  "*.yml",
  "*.cfg",
  "*.cnf",
  "*.service",
  "*.timer",
  "*.socket",
  "*.desktop",
  "*.csproj",
  ".env.*",
  ".editorconfig",
  ".gitmodules",
  ".npmrc",
  ".babelrc",
  "Pipfile",
  "gitconfig",
  "tigrc",
];

/** These are never merged by keys, so git may as well keep them. */
const LOCK_FILES = ["*-lock.*", "*.lock.*", "npm-shrinkwrap.json"];

/** The rules of a `.gitattributes` that choose how files are merged or compared, without their other attributes. */
function ownChoices(attributes: string): string[] {
  return attributes.split(/\r?\n/).flatMap((line) => {
    const [, pattern, rest = ""] = /^\s*("(?:\\.|[^"\\])*"|[^\s#]\S*)(.*)/.exec(line) ?? [];
    const choices = rest.split(/\s+/).filter((word) => /^(?:binary$|[-!]?(?:merge|diff)(?:=|$))/.test(word));
    return choices.length > 0 && !pattern?.startsWith("[attr]") ? [pattern, ...choices].join(" ") : [];
  });
}

/**
 * An attributes file with confshift's lines, which go first so that the user's own still win.
 * `overruled` is a file that this one goes before in git's eyes. Its choices are repeated, so that they hold too.
 */
export function withAttributes(text: string, overruled: string, plugins: readonly Format[] = []): string {
  const extensions = baseFormats(plugins).map(({ extension }) => `*.${extension}`);
  const others = OTHER_NAMES.filter((name) => formatOfFile(name.replace("*", "x")));
  const lines = [
    FIRST_LINE,
    ...[...new Set([...extensions, ...others])].map((pattern) => `${pattern} merge=confshift diff=confshift`),
    ...LOCK_FILES.map((pattern) => `${pattern} !merge !diff`),
    ...ownChoices(overruled),
    LAST_LINE,
  ].join(text.includes("\r\n") ? "\r\n" : "\n");
  const start = text.indexOf(FIRST_LINE);
  const end = text.indexOf(LAST_LINE, start);
  if (start >= 0 && end >= 0) return text.slice(0, start) + lines + text.slice(end + LAST_LINE.length);
  return lines + (text.includes("\r\n") ? "\r\n" : "\n") + text;
}
