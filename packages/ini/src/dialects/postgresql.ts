import type { Entry, MapNode, Node, Path, Span } from "@confshift/core";
import { Report, textOf } from "@confshift/core/format";
import { respellPath } from "@confshift/core/internal";
import {
  dottedKey,
  flattenNested,
  gatherInOrder,
  isScalarList,
  joinWithCommas,
  keepLast,
  splitAtCommas,
} from "@confshift/flat/internal";
import { undoByteEscapes } from "../escapes.js";
import { isName } from "../keys.js";
import { leadingKeys } from "../paths.js";
import type { Program } from "../program.js";
import type { Caution, NewValue } from "../review.js";
import type { Key, Value } from "../syntax.js";
import { forbiddenCharacter, readUntil } from "../verbatim.js";

const TITLE = "postgresql.conf";
const ESCAPES = "bfnrt";
const ESCAPED = "\b\f\n\r\t";

const KEY = /^[A-Za-z_\x80-\uffff][\w\x80-\uffff]*(?:\.[A-Za-z_\x80-\uffff][\w\x80-\uffff]*)?$/;
const NUMBER = /^[+-]?(?:(?:\d+|0x[\da-fA-F]+)[a-zA-Z]*|\d*\.\d*(?:[Ee][+-]?\d+)?)$/;
const QUOTED = /^'[^'\\]*(?:(?:\\.|'')[^'\\]*)*'/s;

function isInclude(name: string): boolean {
  return /^include(?:_dir|_if_exists)?$/i.test(name);
}

/** A word with one dot is a name to PostgreSQL, and no value. */
function standsBare(text: string): boolean {
  const isWord = /^[A-Za-z_\x80-\uffff][\w\x80-\uffff.:/-]*$/.test(text);
  return NUMBER.test(text) || (isWord && !(text.includes(".") && KEY.test(text)));
}

/** The equals sign is optional. */
function readKey(line: string): Key {
  const [written = "", name = "", equals] = /^([^\s=#']*)\s*(=)?/.exec(line) ?? [];
  const hasValue = equals !== undefined || /^[^#]/.test(line.slice(written.length));
  return { name, length: name.length, valueAt: hasValue ? written.length : undefined };
}

function undoEscapes(inner: string): string {
  return inner.replace(/''|(?:\\[0-7]{1,3})+|\\(.)/gs, (whole, letter?: string) => {
    if (letter !== undefined) return ESCAPED[ESCAPES.indexOf(letter)] ?? letter;
    return whole === "''" ? "'" : undoByteEscapes(whole, "\\", 8);
  });
}

function readValue(rest: Span, _line: Span, report: Report): Value {
  const whole = textOf(rest);
  const spelling = QUOTED.exec(whole)?.[0];
  if (spelling && /^\s*(?:#|$)/.test(whole.slice(spelling.length))) {
    const text = undoEscapes(spelling.slice(1, -1));
    // Quotes that a value cannot do without say nothing of its type, so a hint may still make it a date.
    return {
      text,
      end: rest.start + spelling.length,
      form: /^\d/.test(text) && !standsBare(text) ? "bare" : "quoted",
      spelling,
    };
  }
  const value = readUntil(rest, whole.indexOf("#"));
  if (!standsBare(value.text))
    report.changed(
      "doubtful-line",
      "PostgreSQL does not start with this value, which needs single quotes; it is read as text",
      rest,
    );
  return value;
}

/** PostgreSQL's own file has quotes around all but numbers and words such as `on`. */
function spellValue(text: string, mustQuote: boolean, like = ""): string {
  if (!mustQuote && like[0] !== "'" && (NUMBER.test(text) || /^[a-z]\w*$/i.test(text))) return text;
  const escaped = text.replace(/['\\]/g, "$&$&");
  return `'${escaped.replace(/[\b\f\n\r\t]/g, (character) => `\\${ESCAPES[ESCAPED.indexOf(character)]}`)}'`;
}

/** `auto_explain.log_analyze` is one key. */
function resolvePath(root: Node, path: Path): Path {
  const [keys, rest] = leadingKeys(path);
  if (keys.length === 0) return path;
  return respellPath(root, [keys.join("."), ...rest], (found, wanted) => found.toLowerCase() === wanted.toLowerCase());
}

/** A map is written as keys with dots. A list of plain values stays, to be joined or repeated. */
function arrange(root: MapNode, report: Report): MapNode {
  const flat = (entry: Entry): Entry[] =>
    isScalarList(entry.value) ? [entry] : flattenNested([entry], dottedKey, TITLE, report);
  return { ...root, entries: root.entries.flatMap(flat) };
}

function review({ key, node }: NewValue): Caution | undefined {
  if (!isInclude(key) || !node.text.includes(",")) return undefined;
  return {
    kind: "assumed",
    message: "PostgreSQL takes this for one path, commas and all",
    suggestion: "each path needs a line of its own",
  };
}

/** Another file or folder to include is another line. Any other list is one value. */
function joinLike(items: readonly string[], like: string): string | undefined {
  const joined = /(?:\.conf|\.d)\/?$/.test(like) && items.length > 1 ? undefined : joinWithCommas(items);
  return /,\S/.test(like) ? joined?.replaceAll(", ", ",") : joined;
}

export const postgresql: Program = {
  title: TITLE,
  fileNames:
    /(?:^|[/._-])(?<!(?:tmpfiles|sysusers|so\.conf)\.d\/)postgresql(?:\.[\w-]+|[_-]?\d[\w.]*)?\.conf(?:\.sample)?$|(?:^|\/)(?:postgres(?:ql)?|pgsql|pgdata)\/(?:.*\/)?conf\.d\/[^/]+\.conf$/,
  tellingLines:
    /^(?:(?:listen_addresses|shared_preload_libraries|datestyle|lc_messages|log_line_prefix|hba_file|primary_conninfo|archive_command) *= *'|(?:shared_buffers|(?:maintenance_)?work_mem|effective_cache_size|max_wal_size) *= *'?\d|wal_level *= *'?[a-z]|# It will be overwritten by the ALTER SYSTEM)/m,

  comment: /^#/,
  readKey,
  isKey: (name) => KEY.test(name) && isName(name, /\s/),
  ignoresCase: true,
  word: /[A-Za-z\d_]+/g,
  readValue,
  repeats: ({ name }) => (isInclude(name) ? gatherInOrder : keepLast),
  isRepeatable: isInclude,
  splitList: splitAtCommas,

  commentMarker: "#",
  inlineComments: true,
  spellValue,
  spellTyped: (text) => (standsBare(text) ? text : `'${text}'`),
  unwritable: (text) => forbiddenCharacter(text, TITLE),
  joinList: joinWithCommas,
  review,
  resolvePath,
  arrange,
  traits: {
    repeatsKeys: true,
    inOwnSpelling: (root) => (root.kind === "map" ? arrange(root, new Report()) : root),
    ignoresCase: () => true,
    isInclude: (path) => isInclude(String(path.at(-1))),
    collects: (path) => isInclude(String(path.at(-1))),
    listInValue: { split: splitAtCommas, join: joinLike },
    readings: { list: splitAtCommas },
  },
};
