// A file can name its own schema, in the ways that editors read.
import type { Diagnostic, Document, Source, Span } from "@confshift/core";
import { isScalar, Report } from "@confshift/core/format";
import { addTo, commentsIn, entryOf } from "@confshift/core/internal";
import type { StandardSchemaV1 } from "@confshift/schema";
import { documentsOf, type Part } from "@confshift/schema/internal";
import { load } from "./input.js";
import { schemaErrors, type ValidateOptions } from "./validate.js";

/** The comments of yaml-language-server and of Taplo. */
const DIRECTIVE = /^(?:\s*yaml-language-server\s*:.*?\$schema=|:schema\s+)(\S+)/;
const KEY = "$schema";

export interface NamedSchema {
  /** A path or an address, as it is written. */
  readonly reference: string;
  readonly span?: Span;
}

/** The documents of a file that name one schema, or that name none. */
export interface SchemaUse {
  readonly named?: NamedSchema;
  check(schema: StandardSchemaV1): Diagnostic[];
}

/** A quick look, which spares most files a second parsing. */
export function mayNameSchema({ text }: Source): boolean {
  return text.includes(KEY) || text.includes(":schema");
}

function directivesIn(document: Document): NamedSchema[] {
  return commentsIn(document).flatMap((comment) => {
    const reference = DIRECTIVE.exec(comment.text)?.[1];
    return reference ? { reference, span: comment.span } : [];
  });
}

function namedByKey({ root }: Part): NamedSchema | undefined {
  const value = entryOf(root, KEY)?.value;
  return value && isScalar(value) && value.kind === "string" ? { reference: value.text, span: value.span } : undefined;
}

/** A comment holds for its document and those that follow, and goes before a key. An unreadable file has no uses. */
export function schemaUsesIn(source: Source, options: ValidateOptions): SchemaUse[] {
  const reading = new Report();
  const loaded = reading.attempt(() => load(source, { ...options, types: "safe" }, reading));
  if (!loaded) return [];
  const directives = mayNameSchema(source) ? directivesIn(loaded.document) : [];
  const groups = new Map<string | undefined, { named?: NamedSchema; part: Part }[]>();
  for (const part of documentsOf(loaded.document.root)) {
    const end = part.root.span?.end ?? source.text.length;
    const directive =
      directives.findLast(({ span }) => (span?.start ?? 0) <= end) ?? directives.find(() => !part.path.length);
    const named = directive ?? namedByKey(part);
    if (named?.reference !== "none") addTo(groups, named?.reference, { named, part });
  }
  return Array.from(groups.values(), (group) => ({
    named: group[0]?.named,
    check(schema): Diagnostic[] {
      const parts = group.map(({ part }) => part);
      // The key is for editors, and many schemas do not list it.
      const isAboutKey = ({ path = [] }: Diagnostic): boolean => path.slice(parts[0]?.path.length).join() === KEY;
      return schemaErrors(schema, () => ({ format: loaded.format, parts })).filter((found) => !isAboutKey(found));
    },
  }));
}
