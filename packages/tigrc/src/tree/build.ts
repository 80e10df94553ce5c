import type { Document, Entry, MapNode, Node, Span, TypeMode } from "@confshift/core";
import { CommentCollector, listNode, mapNode, type Report, type Style } from "@confshift/core/format";
import { OWN_VALUE } from "@confshift/core/internal";
import { splitArguments } from "../syntax/arguments.js";
import { isQuoted, ownNameOf, splitArea } from "../syntax/color.js";
import { normalName, optionNamed } from "../syntax/names.js";
import { asComment, isStatement, refuseManyStatements, type Script, type Statement } from "../syntax/statement.js";
import { nameOfKey } from "../syntax/strokes.js";
import { withOpeningSetOff } from "./opening.js";
import { reportOrder } from "./order.js";
import { findOverrides, type Overrides, reportOverrides } from "./overrides.js";
import { readValue } from "./values.js";

const DOTTED: Style = { format: "tigrc", dotted: true };
const REPEATED: Style = { format: "tigrc", repeated: true };

/** An entry of the tree that is still being built, with the statements that went into it. */
interface Slot {
  readonly entry: Entry;
  /** The first statement, and those that repeat its key. */
  first?: Statement;
  repeats?: Statement[];
  children?: Map<string, Slot>;
}

function statementsIn(slot: Slot, found: Statement[]): Statement[] {
  if (slot.first) found.push(slot.first);
  for (const repeat of slot.repeats ?? []) found.push(repeat);
  for (const child of slot.children?.values() ?? []) statementsIn(child, found);
  return found;
}

class TreeBuilder {
  readonly tig: Slot;
  readonly comments = new CommentCollector();

  constructor(
    span: Span | undefined,
    private readonly types: TypeMode,
  ) {
    this.tig = { entry: { key: "tig", keySpan: span, value: mapNode([], span) }, children: new Map() };
  }

  add(statement: Statement): void {
    const slot = this.slotOf(statement);
    const { entry, first } = slot;
    const node = readValue(statement, this.types, first && "later");
    this.comments.attach(node);
    if (statement.inline) this.comments.inline(statement.inline);
    if (!first) {
      slot.first = statement;
      entry.value = node;
      return;
    }
    if (!slot.repeats) {
      const item = { ...readValue(first, this.types, "first"), comments: entry.value.comments };
      entry.value = listNode([item], item.span, REPEATED);
      slot.repeats = [];
    }
    slot.repeats.push(statement);
    if (entry.value.kind === "list") entry.value.items.push(node);
  }

  /** Moves the options ahead of the bindings and colours, but none across a `source`, whose place counts. */
  putOptionsFirst(): void {
    const map = this.tig.entry.value as MapNode;
    const source = map.entries.findIndex(({ key }) => key === "source");
    const runs = source < 0 ? [map.entries] : [map.entries.slice(0, source), map.entries.slice(source)];
    map.entries = runs.flatMap((entries) =>
      entries.sort((a, b) => Number(a.value.kind === "map") - Number(b.value.kind === "map")),
    );
  }

  /** Finds or makes the place of a statement's value. */
  slotOf({ verb, keymap, name, span, keymapSpan, nameSpan }: Statement): Slot {
    if (verb === "set") return this.child(this.tig, normalName(name), nameSpan);
    if (verb === "source") return this.child(this.tig, verb, span);
    const group = this.section(this.tig, verb, span);
    if (verb === "bind")
      return this.child(this.section(group, normalName(keymap), keymapSpan), nameOfKey(name), nameSpan);
    const { view, area } = splitArea(name);
    const parent = view === undefined ? group : this.section(group, view, nameSpan, DOTTED);
    const slot = this.child(parent, ownNameOf(area), nameSpan);
    return slot.children ? this.child(slot, OWN_VALUE, nameSpan) : slot;
  }

  private child(parent: Slot, key: string, keySpan: Span | undefined): Slot {
    const found = parent.children?.get(key);
    if (found) return found;
    const map = parent.entry.value as MapNode;
    const entry: Entry = { key, keySpan, value: map };
    const slot: Slot = { entry, first: undefined, repeats: undefined, children: undefined };
    parent.children?.set(key, slot);
    map.entries.push(entry);
    return slot;
  }

  /** Finds or makes a section. A value with that name, as `status` beside `status.header`, moves into it as `=`. */
  private section(parent: Slot, key: string, span: Span | undefined, style?: Style): Slot {
    const slot = this.child(parent, key, span);
    if (slot.children) return slot;
    const { entry, first, repeats } = slot;
    const own: Slot = { entry: { ...entry, key: OWN_VALUE }, first, repeats };
    entry.value = mapNode(first ? [own.entry] : [], span, style);
    return Object.assign(slot, {
      first: undefined,
      repeats: undefined,
      children: new Map(first ? [[OWN_VALUE, own]] : []),
    });
  }
}

/** tig reads only the first argument of a string option. */
function hasIgnoredWords({ verb, name, value }: Statement): boolean {
  const isString = verb === "set" && value.includes(" ") && optionNamed(name)?.type?.kind === "string";
  return isString && splitArguments(value).length > 1;
}

/** Follows a chain of overrides to the statement that is in effect. `known` remembers the chains walked so far. */
function finalOverrider(statement: Statement, overrides: Overrides, known: Map<Statement, Statement>): Statement {
  const chain = [statement];
  let last = statement;
  for (let next = overrides.get(last); next; next = overrides.get(last)) {
    last = known.get(next) ?? next;
    chain.push(next);
  }
  for (const link of chain) known.set(link, last);
  return last;
}

/** The tig tree of a script. `span` is the whole of the text that it came from. */
export function buildTree(script: Script, span: Span | undefined, report: Report, types: TypeMode = "safe"): Document {
  const statements = script.filter(isStatement);
  refuseManyStatements(statements.length, statements.at(-1)?.span);
  const overrides = findOverrides(statements);
  reportOverrides(overrides, "note", report);
  const builder = new TreeBuilder(span, types);
  const { comments } = builder;
  const added: Statement[] = [];
  const finals = new Map<Statement, Statement>();
  const addedEarly = new Set<Statement>();
  const add = (statement: Statement): void => {
    if (hasIgnoredWords(statement)) {
      const message = "tig reads only the first word of this value; the whole line is kept as a comment";
      report.changed("tig-trap", message, statement.valueSpan, {
        suggestion: 'in git config, write "\\"two words\\""',
      });
      comments.comment(asComment(statement));
    }
    builder.add(statement);
    added.push(statement);
  };

  for (const line of withOpeningSetOff(script)) {
    if (line === null) comments.blank();
    else if (!isStatement(line)) comments.comment(line);
    else if (overrides.size === 0) add(line);
    else if (!overrides.has(line)) {
      if (!addedEarly.has(line)) add(line);
    } else {
      comments.comment(asComment(line));
      // tig tries quoted areas in the order of their first mention, so the final colour takes that place.
      const final =
        line.verb === "color" &&
        isQuoted(ownNameOf(splitArea(line.name).area)) &&
        finalOverrider(line, overrides, finals);
      if (final && !addedEarly.has(final)) add(final);
      if (final) addedEarly.add(final);
    }
  }
  reportOrder(added, () => statementsIn(builder.tig, []), report);
  builder.putOptionsFirst();
  const root: Node = mapNode([builder.tig.entry], span);
  return comments.finish(root);
}
