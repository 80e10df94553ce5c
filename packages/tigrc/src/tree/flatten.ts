import type { Entry, Node, Path, ScalarNode, Span } from "@confshift/core";
import { allComments, childrenOf, isScalar, type Report, scalarNode } from "@confshift/core/format";
import { hasLoneSurrogate, isDate, OWN_VALUE } from "@confshift/core/internal";
import { isOneArgument, tidyArguments } from "../syntax/arguments.js";
import { optionNamed, optionOf } from "../syntax/names.js";
import { faultOfShape } from "../syntax/shape.js";
import { addStatement, addWithComments, type Line, type Statement, type Verb } from "../syntax/statement.js";
import { spellKey } from "../syntax/strokes.js";
import { isSplitBySlip } from "./split-values.js";
import { OPERATOR, spellString, takesWords } from "./values.js";

/** Why a format cannot hold a statement; undefined if it can. */
export type Obstacle = (statement: Statement) => string | undefined;

/** A key of the tree that stands for statements. */
interface Subject {
  readonly verb: Verb;
  readonly keymap: string;
  readonly name: string;
  readonly keymapSpan?: Span;
  readonly entry: Entry;
  readonly path: Path;
}

function isWritableScalar(node: Node): node is ScalarNode {
  return isScalar(node) && node.kind !== "null";
}

function obstacleOfText({ verb, keymap, name, value }: Statement): string | undefined {
  const text = keymap + name + value;
  if (text.includes("\n")) return "a command of tig cannot hold a line break";
  if (text.includes("\0") || hasLoneSurrogate(text)) return "tig cannot hold a NUL or half of a surrogate pair";
  const names = verb === "bind" ? [keymap, name] : verb === "source" ? [] : [name];
  const isBadName = !names.every(isOneArgument) || (verb === "set" && name.includes("="));
  return isBadName ? "tig would not read this name as one word" : undefined;
}

/** Whether a list holds the words of one value. Otherwise each item is the value of its own statement. */
function listsWords({ verb, name }: Subject, items: readonly Node[]): boolean {
  if (verb === "set") return takesWords(optionNamed(name)?.type);
  return verb === "color" && items.every((item) => isScalar(item) && !item.text.includes(" "));
}

/** The statements' values in a list of words. A word that starts with an operator starts a statement. */
function joinWords(items: readonly ScalarNode[], list: Node): ScalarNode[] {
  const groups: ScalarNode[][] = [];
  for (const item of items) if (OPERATOR.test(item.text) || !groups.at(-1)?.push(item)) groups.push([item]);
  return (groups.length > 0 ? groups : [[]]).map((words) => {
    const [first, second] = words;
    if (first && !second) return first;
    const joined = scalarNode("string", words.map(({ text }) => text).join(" "), first?.span ?? list.span);
    return { ...joined, comments: { before: words.flatMap((word) => allComments(word)) } };
  });
}

class Flattener {
  readonly script: Line[] = [];

  constructor(
    private readonly report: Report,
    private readonly obstacle: Obstacle | undefined,
  ) {}

  addTig(tig: Node): void {
    this.eachEntry(tig, ["tig"], (entry, path) => {
      if (entry.key === "bind") this.addBindings(entry.value, path);
      else if (entry.key === "color") this.addColors(entry.value, path);
      else if (entry.key === "source") this.add({ verb: "source", keymap: "", name: "", entry, path });
      else this.add({ verb: "set", keymap: "", name: entry.key, entry, path });
    });
  }

  private addBindings(keymaps: Node, path: Path): void {
    this.eachEntry(keymaps, path, ({ key: keymap, keySpan: keymapSpan, value }, keymapPath) => {
      this.eachEntry(value, keymapPath, (entry, keyPath) => {
        this.add({ verb: "bind", keymap, keymapSpan, name: spellKey(entry.key), entry, path: keyPath });
      });
    });
  }

  private addColors(areas: Node, path: Path, view?: string): void {
    this.eachEntry(areas, path, (entry, areaPath) => {
      const name = view === undefined ? entry.key : entry.key === OWN_VALUE ? view : `${view}.${entry.key}`;
      if (view === undefined && entry.value.kind === "map") this.addColors(entry.value, areaPath, name);
      else this.add({ verb: "color", keymap: "", name, entry, path: areaPath });
    });
  }

  private eachEntry(node: Node, path: Path, visit: (entry: Entry, path: Path) => void): void {
    if (node.kind !== "map") {
      this.leaveOut(node, `tig needs a section of keys here, not ${node.kind === "list" ? "a list" : "a value"}`, path);
      return;
    }
    addWithComments(this.script, node, () => {
      for (const entry of node.entries) visit(entry, [...path, entry.key]);
    });
  }

  private leaveOut(node: Node, cause: string, path: Path): void {
    this.report.unwritable(cause, node.span, { path });
    for (const comment of allComments(node)) this.script.push(comment);
  }

  private add(subject: Subject): void {
    const node = subject.entry.value;
    const items = node.kind === "list" ? childrenOf(node) : [node];
    if (!items.every(isWritableScalar)) {
      this.leaveOut(node, "a tig setting is a value or a list of values; it has no null and no keys", subject.path);
    } else if (isWritableScalar(node)) {
      this.addValue(subject, node);
    } else {
      this.warnOfSplitValue(subject, node, items);
      const values = listsWords(subject, items) ? joinWords(items, node) : items;
      if (values.length === 0) this.leaveOut(node, "this tig setting needs a value", subject.path);
      else {
        addWithComments(this.script, node, () => {
          for (const value of values) this.addValue(subject, value);
        });
      }
    }
  }

  private warnOfSplitValue({ verb, path }: Subject, list: Node, items: readonly ScalarNode[]): void {
    if (!isSplitBySlip(list, items, verb === "bind")) return;
    const message = "a comma makes a list here, so tig gets this value in pieces, without the comma";
    const suggestion = "write a comma that belongs to the value as \\,";
    this.report.changed("reads-differently", message, list.span, { path, suggestion });
  }

  private addValue({ verb, keymap, name, keymapSpan, entry, path }: Subject, node: ScalarNode): void {
    const { type, columnOption } = optionOf({ verb, name });
    const operator = verb === "set" && takesWords(type) ? OPERATOR.exec(node.text) : null;
    const words = node.text.slice(operator?.[0].length ?? 0).trimEnd();
    // A line break cannot be written, so it must be reported and not taken for a space between two words.
    const tidied = words.includes("\n") ? words : tidyArguments(words);
    const value = type?.kind === "string" ? spellString(node, columnOption === "format") : tidied;
    const statement: Statement = {
      verb,
      keymap,
      name,
      appends: operator?.[1] === "+",
      value: value ?? "",
      span: entry.keySpan ?? node.span,
      keymapSpan,
      nameSpan: entry.keySpan,
      valueSpan: node.span,
      isText: node.kind === "string" || isDate(node),
    };
    const cause =
      value === undefined
        ? "no quoting makes tig read this string as one value"
        : (obstacleOfText(statement) ?? this.obstacle?.(statement) ?? faultOfShape(statement));
    if (cause) this.leaveOut(node, cause, path);
    else addStatement(this.script, statement, node);
  }
}

/** The statements that a tig tree stands for. What cannot be one is reported as unwritable and left out. */
export function flattenTree(tig: Node, report: Report, obstacle?: Obstacle): Line[] {
  const flattener = new Flattener(report, obstacle);
  flattener.addTig(tig);
  return flattener.script;
}
