import type { CommentLine, EditOptions, Entry, Node, Source } from "@confshift/core";
import {
  type EditPlan,
  type ListChange,
  mapNode,
  type Report,
  refuse,
  replaceSpan,
  type Splice,
  startsLine,
} from "@confshift/core/format";
import { fitToXml } from "../capacity.js";
import { ElementWriter, type Look, USUAL_LOOK } from "../element-writer.js";
import { repertoireOf } from "../escapes.js";
import { closesItself, type Element, isElement } from "../markup.js";
import { CONTENT } from "../names.js";
import { itemsOf, type Parts, partsOf, readsBackAs, textIn } from "../parts.js";
import { warnOfPrefixes } from "../prefixes.js";
import { rootElementOf, write } from "../write.js";
import { editAttributes } from "./attributes.js";
import { ChildPlacer, type NewElement } from "./children.js";
import { readRootElement } from "./elements.js";
import { endOfAttributes, lookIn } from "./layout.js";
import { pairItems } from "./pair-items.js";
import { warnOfNamesakes, warnOfStrayText } from "./slips.js";
import { replaceMixedText, replaceText } from "./text.js";

/** An element of the text, and its node. */
interface Child {
  readonly element: Element;
  readonly node: Node;
}

/** New elements that go before a child, after one, or else after all of them. */
interface Addition {
  readonly before?: Child;
  readonly after?: Child;
  readonly added: readonly NewElement[];
}

/** The children of an element by their names. Those of one name are the items of that key, in order. */
function groupsIn(parent: Element, { children }: Parts): Map<string, Child[]> {
  const items = new Map(children.map(({ key, value }) => [key, itemsOf(value)]));
  const groups = new Map<string, Child[]>(children.map(({ key }) => [key, []]));
  for (const element of parent.pieces.filter(isElement)) {
    const group = groups.get(element.name);
    group?.push({ element, node: items.get(element.name)?.[group.length] as Node });
  }
  return groups;
}

/** Walks the elements beside the tree that is wanted, and goes only where that has changed. */
class XmlEditor {
  readonly splices: Splice[] = [];
  private readonly source: Source;
  private readonly look: Look;
  private readonly listChanges: ReadonlyMap<Node, ListChange>;

  constructor(
    { source, changes }: EditPlan,
    private readonly root: Element,
    private readonly report: Report,
  ) {
    this.source = source;
    this.look = lookIn(source.text, root, { ...USUAL_LOOK, repertoire: repertoireOf(source) });
    this.listChanges = new Map(changes.flatMap((change) => (change.type === "list" ? [[change.value, change]] : [])));
  }

  updateRoot(old: Node, { key, value }: Entry): void {
    const node = itemsOf(value)[0] as Node;
    if (key === this.root.name) this.update({ element: this.root, node: old }, node);
    else {
      const writer = new ElementWriter(this.look, this.report);
      for (const entry of this.fit([{ key, value }])) writer.group(key, entry.value, "");
      this.splices.push(replaceSpan(this.root, writer.out.text().trimEnd()));
    }
  }

  /** The entries that XML can hold. The others are reported. */
  private fit(entries: Entry[]): Entry[] {
    const { diagnostics } = this.report;
    const count = diagnostics.length;
    const { root } = fitToXml({ root: mapNode(entries) }, this.report, true);
    // These paths count from the entries, and so name nothing in the file.
    diagnostics.push(...diagnostics.splice(count).map((found) => ({ ...found, path: undefined })));
    return root.kind === "map" ? root.entries : [];
  }

  private update({ element, node }: Child, wanted: Node): void {
    if (wanted === node) return;
    if (wanted.kind === "list") refuse("unwritable", "XML has no list within a list", wanted.span ?? node.span);
    const [old, parts] = [partsOf(node), partsOf(wanted)];
    const known = new Set(old.attributes.map(({ value }) => value));
    const attributes = parts.attributes.flatMap((entry) => (known.has(entry.value) ? entry : this.fit([entry])));
    this.splices.push(...editAttributes(this.source.text, element, attributes, this.look));
    if (parts.content && parts.content !== old.content) this.fit([{ key: CONTENT, value: parts.content }]);
    warnOfNamesakes([node], [wanted], this.report);
    const inner = this.updateInside(element, old, parts);
    const inserted = inner.map(({ text }) => text).join("");
    if (!closesItself(element)) for (const splice of inner) this.splices.push(splice);
    else if (inserted !== "")
      this.splices.push(
        replaceSpan({ start: endOfAttributes(element), end: element.end }, `>${inserted}</${element.name}>`),
      );
  }

  private updateInside(element: Element, old: Parts, wanted: Parts): Splice[] {
    const { source, look } = this;
    const groups = groupsIn(element, old);
    const staying = new Set<Element>();
    const additions = wanted.children.flatMap((entry) => this.updateGroup(groups.get(entry.key) ?? [], entry, staying));
    const children = element.pieces.filter(isElement);
    const gone = children.filter((child) => !staying.has(child));
    const text = textIn(wanted);
    const isTextNew = text !== textIn(old);
    if (!isTextNew && gone.length + additions.length === 0) return [];

    const hasOwnEndLine = !isTextNew && !closesItself(element) && startsLine(source.text, element.innerEnd);
    // Once the children are gone, the white space between them would be read as the element's text.
    const leavesSpace = wanted.children.length === 0 && text === "" && (element.keepsSpace || !hasOwnEndLine);
    const rewritesText = staying.size === 0 && (isTextNew || leavesSpace);
    const placer = new ChildPlacer(
      source,
      element,
      text !== "" || (textIn(old) !== "" && children.length > 0),
      look,
      this.report,
    );
    const splices = rewritesText
      ? [...replaceText(element, text, look.repertoire), ...gone.map((child) => replaceSpan(child, ""))]
      : [
          ...(isTextNew ? replaceMixedText(source, element, text, look.repertoire) : []),
          ...gone.map((child) => placer.remove(child)),
        ];

    const last = children.findLast((child) => staying.has(child));
    if (!last) {
      const added = additions.flatMap((addition) => addition.added);
      return added.length > 0 ? [...splices, placer.into(added, element === this.root, hasOwnEndLine)] : splices;
    }
    // What goes after an element comes first, since the next one may have something before it at the same place.
    const appended = additions.filter(({ before }) => !before).sort((a, b) => Number(!a.after) - Number(!b.after));
    return [
      ...splices,
      ...appended.map(({ after, added }) => placer.after(after?.element ?? last, added)),
      ...additions.flatMap(({ before, added }) =>
        before ? placer.before(before.element, before.node.comments, added) : [],
      ),
    ];
  }

  /** Updates the elements of one name that stay, adds them to `staying`, and gives the new ones. */
  private updateGroup(group: readonly Child[], { key, keySpan, value }: Entry, staying: Set<Element>): Addition[] {
    const items = itemsOf(value);
    const olds = group.map(({ node }) => node);
    const pairs = pairItems(olds, items, this.listChanges.get(value));
    const fresh = items.filter((_, index) => !group[pairs[index] ?? -1]);
    if (fresh.length > 0) warnOfNamesakes(olds, fresh, this.report);
    warnOfStrayText(key, olds, items, this.report);
    const additions: Addition[] = [];
    let added: NewElement[] = [];
    let after: Child | undefined;
    items.forEach((item, index) => {
      const child = group[pairs[index] ?? -1];
      if (!child) {
        const moved = this.moved(group, item);
        const fitted = moved ? [] : this.fit([{ key, keySpan, value: { kind: "list", items: [item] } }]);
        added.push(
          ...(moved ? [moved] : fitted.map((entry) => ({ name: key, node: itemsOf(entry.value)[0] as Node }))),
        );
        return;
      }
      if (added.length > 0) additions.push({ before: child, added });
      added = [];
      after = child;
      staying.add(child.element);
      this.update(child, item);
    });
    // In a property list, the element after a <key> is its value, so nothing may come between them.
    if (this.root.name === "plist") after = undefined;
    return added.length > 0 ? [...additions, { after, added }] : additions;
  }

  /** An element that only changes its place keeps its text, with all that the tree does not show. */
  private moved(group: readonly Child[], item: Node): NewElement | undefined {
    if (item.kind !== "map" || item.span?.source !== this.source) return undefined;
    const element = group.find(({ node }) => node.kind === "map" && node.entries === item.entries)?.element;
    if (!element) return undefined;
    const isOutside = (line: CommentLine | undefined): boolean => (line?.span?.start ?? element.end) >= element.end;
    const { before, inline, after } = item.comments ?? {};
    const comments = { before, inline: isOutside(inline) ? inline : undefined, after: after?.filter(isOutside) };
    return {
      name: element.name,
      node: { ...item, entries: [], comments },
      markup: this.source.text.slice(element.start, element.end),
    };
  }
}

export function splice(plan: EditPlan, report: Report, options: EditOptions): Splice[] {
  const { source, root, wanted } = plan;
  const [old] = partsOf(root).children;
  if (!old)
    return [replaceSpan({ start: 0, end: source.text.length }, write({ root: readsBackAs(wanted) }, report, options))];
  if (wanted.kind === "map" && wanted.entries.length === 0)
    refuse("edit-refused", "XML needs its root element; nothing is changed", old.keySpan);
  const entry = rootElementOf(wanted, () => [`a path in this file starts with ${old.key}`]);
  const editor = new XmlEditor(plan, readRootElement(source), report);
  editor.updateRoot(old.value, entry);
  warnOfPrefixes(wanted, report, root);
  return editor.splices;
}
