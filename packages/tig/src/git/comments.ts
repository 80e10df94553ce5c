import type { IncludeHost, Source, Span } from "@confshift/core";
import { Report } from "@confshift/core/format";
import { scanWithIncludes } from "@confshift/gitconfig/internal";

/**
 * Gives a test for whether a comment stands in a `[tig]` section, or right above the header of one. The tree does
 * not show this, and the comments of other sections may hold secrets that a migration must not copy.
 */
export function commentsOfTigSections(
  source: Source,
  includes: IncludeHost | undefined,
): (span: Span | undefined) => boolean {
  const places = new Set<string>();
  const placeOf = ({ source: { name }, start }: Span): string => `${start} ${name}`;
  let inTig = false;
  let paragraph: Span[] = [];
  const closeParagraph = (): void => {
    if (inTig) for (const span of paragraph) places.add(placeOf(span));
    paragraph = [];
  };
  scanWithIncludes(
    source,
    {
      blank: closeParagraph,
      comment: ({ span }, inline) => {
        if (span) paragraph.push(span);
        if (inline) closeParagraph();
      },
      header: ({ names }) => {
        inTig = names[0]?.toLowerCase() === "tig";
        closeParagraph();
      },
      setting: ({ keySpan, span }) => {
        // A line that tig skips is kept as a comment, with one of these spans.
        if (inTig) paragraph.push(keySpan, span);
        closeParagraph();
      },
    },
    new Report(),
    includes,
  );
  closeParagraph();
  return (span) => span !== undefined && places.has(placeOf(span));
}
