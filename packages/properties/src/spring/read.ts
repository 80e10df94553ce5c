import type { Document, Node, ParseOptions, Source } from "@confshift/core";
import { childrenOf, listNode, option, type Report, textOf } from "@confshift/core/format";
import { BEYOND_ASCII, isUtf8, wholeOf } from "../scan.js";
import { activatesDocuments } from "./detection.js";
import { documentDefinition, NAME } from "./dialect.js";
import { layoutOf } from "./documents.js";

function warnOfRawLetters(documents: readonly Document[], report: Report): void {
  const isRaw = ({ span }: Node): boolean => span !== undefined && BEYOND_ASCII.test(textOf(span));
  const [first, ...others] = documents.flatMap(({ root }) => childrenOf(root).filter(isRaw));
  if (!first) return;
  report.warn("reads-differently", "this text is UTF-8, and Spring Boot reads the file as Latin-1", first.span, {
    suggestion: "escapes such as \\u00e9 mean the same in both",
    alsoAt: others.flatMap(({ span }) => span?.start ?? []),
  });
}

function markListShorthands({ root }: Document): void {
  const caveat = "only Spring's .properties read a key with [] as a list";
  const caveatAdvice = [option("nest", true), " writes the list"];
  for (const entry of root.kind === "map" ? root.entries : [])
    if (entry.key.endsWith("[]")) entry.style = { format: NAME, caveat, caveatAdvice };
}

/** One document is a map, and several are a stream of maps. */
export function read(source: Source, report: Report, options: ParseOptions): Document {
  const layout = layoutOf(source);
  // Elsewhere such a line is likely to be an ornament.
  for (const line of layout.idle.length > 0 && activatesDocuments(source.text) ? layout.idle : []) {
    report.warn("doubtful-line", "Spring starts no document here, since a comment is next to this line", line, {
      suggestion: "put a blank line above it, and a key right below it",
    });
  }
  const documents = layout.documents.map((part) => documentDefinition(part).read(source, report, options));
  if (isUtf8(source) && BEYOND_ASCII.test(source.text)) warnOfRawLetters(documents, report);
  documents.forEach(markListShorthands);
  const [first] = documents;
  if (first && documents.length === 1) return first;
  const items = documents.map(({ root, tail }, index) => {
    const after = index < documents.length - 1 && tail?.length ? tail : undefined;
    return { ...root, span: layout.documents[index], comments: after ? { ...root.comments, after } : root.comments };
  });
  return {
    root: { ...listNode(items, wholeOf(source)), stream: true },
    head: first?.head,
    tail: documents.at(-1)?.tail,
  };
}
