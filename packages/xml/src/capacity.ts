import type { Document, MapNode, Node, Path, Span } from "@confshift/core";
import {
  allComments,
  type Capacity,
  excerpt,
  fitDocument,
  isScalar,
  type Report,
  safeKindOf,
} from "@confshift/core/format";
import { CONTENT, isAttribute, isName, nameOf } from "./names.js";
import { partsOf } from "./parts.js";
import { wordsOf, xmlTextOf } from "./style.js";

const FORBIDDEN = /[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff\p{Surrogate}]/u;

const CAPACITY: Capacity = {
  // Not the format of the nodes' styles: XML that is written from a tree has lost what their caveats say, too.
  format: "xml output",
  unwritable({ text }) {
    const code = FORBIDDEN.exec(text)?.[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
    return code && `XML cannot hold the character U+${code}`;
  },
  unwritableKey(key) {
    if (key === CONTENT || isName(nameOf(key))) return undefined;
    return `${excerpt(key)} is no XML name${key.startsWith("@") ? "; the key of an attribute starts with +@" : ""}`;
  },
  changes: ({ kind }) => (kind === "null" ? "XML has no null; this one becomes empty text" : undefined),
};

/** Leaves out the lists and maps that have no place in XML, and finds the values that will come back as others. */
class ShapeFitter {
  readonly orphans: NonNullable<Document["tail"]> = [];
  /** For each kind of change, the first place and the number of all. */
  readonly changes: Map<string, { span: Span | undefined; path: Path; count: number }> = new Map();
  private readonly path: Path[0][] = [];

  constructor(private readonly report: Report) {}

  /** `key` is that of the node, or of the list that holds it. */
  fit(node: Node, key: string): Node | undefined {
    const isText = key === CONTENT || isAttribute(key);
    if (isScalar(node)) {
      const isRetyped = node.kind !== "null" && safeKindOf(xmlTextOf(node)) !== node.kind;
      if (isRetyped && node.style?.format !== "xml")
        this.note("XML has only text, so this value will read back as another type", node);
      return node;
    }
    if (isText)
      return this.leaveOut(node, `${key === CONTENT ? CONTENT : "an attribute"} holds only text, not a ${node.kind}`);
    if (node.kind === "map") {
      this.checkContent(node);
      const entries = node.entries.flatMap((entry) => {
        const value = this.fitAt(entry.key, entry.value, entry.key);
        return value ? (value === entry.value ? entry : { ...entry, value }) : [];
      });
      return { ...node, entries };
    }
    if (typeof this.path.at(-1) === "number") return this.leaveOut(node, "XML has no list within a list");
    const items = node.items.flatMap((item, index) => this.fitAt(index, item, key) ?? []);
    if (node.items.length === 1)
      this.note("a list of one becomes one element, which reads back as a single value", node);
    if (node.items.length === 0) this.note("an empty list has no element to write, so its key is left out", node);
    if (items.length > 0) return { ...node, items };
    for (const comment of allComments({ ...node, items })) this.orphans.push(comment);
    return undefined;
  }

  private checkContent(map: MapNode): void {
    const content = map.entries.find(({ key }) => key === CONTENT)?.value;
    if (map.entries.length === (content ? 1 : 0))
      this.note("a map without attributes or elements will read back as text", map);
    else if (content && isScalar(content)) {
      const text = partsOf(map).children.length > 0 ? wordsOf(content.text) : content.text;
      if (text === "") this.note(`an empty ${CONTENT} is left out`, content);
      else if (text !== content.text)
        this.note("beside elements, this text will read back with single spaces", content);
    }
  }

  private fitAt(step: Path[0], node: Node, key: string): Node | undefined {
    this.path.push(step);
    const fitted = this.fit(node, key);
    this.path.pop();
    return fitted;
  }

  private note(change: string, { span }: Node): void {
    const known = this.changes.get(change);
    if (known) known.count++;
    else this.changes.set(change, { span, path: [...this.path], count: 1 });
  }

  private leaveOut(node: Node, cause: string): undefined {
    this.report.unwritable(cause, node.span, { path: [...this.path] });
    for (const comment of allComments(node)) this.orphans.push(comment);
  }
}

/** Reports all that XML cannot hold, and gives the rest. An edit is of a file that has only text, so it needs no word on types. */
export function fitToXml(original: Document, report: Report, isEdit = false): Document {
  const document = fitDocument(original, CAPACITY, report);
  const fitter = new ShapeFitter(report);
  const root = fitter.fit(document.root, "") ?? document.root;
  for (const [change, { span, path, count }] of isEdit ? [] : fitter.changes)
    report.changed("value-changed", count > 1 ? `${change} (and ${count - 1} more like it)` : change, span, { path });
  const { orphans } = fitter;
  return { ...document, root, tail: orphans.length > 0 ? [...(document.tail ?? []), null, ...orphans] : document.tail };
}
