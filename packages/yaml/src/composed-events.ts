import { nextLineStart } from "@confshift/core/format";
import { type Document, isAlias, isMap, isScalar, type ParsedNode, type Scalar } from "yaml";
import type { Composed } from "./compose.js";
import {
  ABSENT,
  ALIAS,
  BLOCK,
  type CollectionEvent,
  DOCUMENT,
  DOUBLE_QUOTED,
  END_EVENT,
  FLOW,
  FOLDED,
  LIST,
  LITERAL,
  MAP,
  PLAIN,
  type Properties,
  propertiesStart,
  SCALAR,
  SINGLE_QUOTED,
  type TextEvent,
  type YamlEvent,
} from "./events.js";

const NOWHERE = [ABSENT, ABSENT] as const;
const STYLES = {
  PLAIN,
  QUOTE_SINGLE: SINGLE_QUOTED,
  QUOTE_DOUBLE: DOUBLE_QUOTED,
  BLOCK_LITERAL: LITERAL,
  BLOCK_FOLDED: FOLDED,
} as const;

/** Between two "..." lines, nothing but comments makes no document. */
function isDocument({ directives, contents }: Document.Parsed): boolean {
  if (directives.docStart || !contents) return directives.docStart === true;
  return contents.range[1] > contents.range[0] || contents.tag !== undefined || contents.anchor !== undefined;
}

/** An event's offsets leave out a scalar's quotes and a block's header. */
function contentOf(text: string, { type, range: [start, end] }: Scalar.Parsed): readonly [number, number] {
  if (type === "QUOTE_SINGLE" || type === "QUOTE_DOUBLE") return [start + 1, end - 1];
  if (type === "BLOCK_LITERAL" || type === "BLOCK_FOLDED") return [Math.min(nextLineStart(text, start), end), end];
  return start === end ? NOWHERE : [start, end];
}

function scalarEvent(text: string, node: Scalar.Parsed | null, properties: Properties): TextEvent {
  const [valueStart, valueEnd] = node ? contentOf(text, node) : NOWHERE;
  const style = STYLES[node?.type ?? "PLAIN"];
  const decoded = node?.source ?? "";
  return {
    type: SCALAR,
    valueStart,
    valueEnd,
    ...properties,
    style,
    chomping: 1,
    indent: ABSENT,
    fast: false,
    decoded,
  };
}

/** The `yaml` package's nodes as the events that js-yaml gives for the same text. */
export function composedEvents(text: string, { documents, anchors, tags }: Composed): YamlEvent[] {
  const events: YamlEvent[] = [];
  let nextAnchor = 0;
  let nextTag = 0;

  /** Nodes are visited in the order of the text, so each anchor and tag is the next one that the lexer saw. */
  const propertiesOf = (node: ParsedNode | null): Properties => {
    const [anchorStart, anchorEnd] = (node?.anchor !== undefined && anchors[nextAnchor++]) || NOWHERE;
    const [tagStart, tagEnd] = (node?.tag !== undefined && tags[nextTag++]) || NOWHERE;
    return { anchorStart, anchorEnd, tagStart, tagEnd };
  };

  const add = (node: ParsedNode | null): void => {
    if (isAlias(node)) {
      events.push({ type: ALIAS, anchorStart: node.range[0] + 1, anchorEnd: node.range[1] });
    } else if (!node || isScalar(node)) {
      events.push(scalarEvent(text, node, propertiesOf(node)));
    } else {
      const shared = { start: node.range[0], ...propertiesOf(node), style: node.flow ? FLOW : BLOCK } as const;
      const event: CollectionEvent = isMap(node) ? { type: MAP, ...shared } : { type: LIST, ...shared };
      const firstMember = events.push(event);
      if (!isMap(node)) node.items.forEach(add);
      else {
        for (const { key, value } of node.items) {
          add(key);
          add(value);
        }
      }
      // A map without braces starts with its first key, or with that key's anchor or tag.
      const key = isMap(node) ? node.items[0]?.key : undefined;
      const first = events[firstMember];
      if (key && key.range[0] < key.range[1]) event.start = Math.min(event.start, key.range[0]);
      if (first && "tagStart" in first) event.start = Math.min(event.start, propertiesStart(first, event.start));
      events.push(END_EVENT);
    }
  };

  for (const document of documents.filter(isDocument)) {
    events.push({ type: DOCUMENT, explicitStart: document.directives.docStart === true });
    add(document.contents);
    events.push(END_EVENT);
  }
  return events;
}
