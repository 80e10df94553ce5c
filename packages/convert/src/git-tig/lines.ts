import type { IncludeHost, Source, Span } from "@confshift/core";
import { Report } from "@confshift/core/internal";
import { scanWithIncludes } from "@confshift/gitconfig/internal";

function placeOf(span: Span | undefined): string {
  return `${span?.start} ${span?.source.name}`;
}

/** What the tree of a git config does not show: the order of its lines across includes, and each comment's section. */
export class TigLines {
  private readonly ranks: Map<string, number> = new Map();

  constructor(source: Source, includes: IncludeHost | undefined) {
    let inTig = false;
    let paragraph: (Span | undefined)[] = [];
    let count = 0;
    const rank = (span: Span | undefined): void => void this.ranks.set(placeOf(span), count++);
    const closeParagraph = (): void => {
      if (inTig) paragraph.forEach(rank);
      paragraph = [];
    };
    scanWithIncludes(
      source,
      {
        blank: closeParagraph,
        comment: ({ span }, inline) => {
          paragraph.push(span);
          if (inline) closeParagraph();
        },
        header: ({ names }) => {
          inTig = names[0]?.toLowerCase() === "tig";
          closeParagraph();
        },
        setting: ({ span }) => {
          closeParagraph();
          if (inTig) rank(span);
        },
      },
      new Report(),
      includes,
    );
    closeParagraph();
  }

  /** Undefined for a value or comment that belongs to another section. */
  rankOf(span: Span | undefined): number | undefined {
    return this.ranks.get(placeOf(span));
  }
}
