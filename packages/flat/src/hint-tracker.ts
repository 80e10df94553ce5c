import type { Comment } from "@confshift/core";
import type { Report } from "@confshift/core/format";
import { formatHint, type Hint, looksLikeHint, parseHint } from "./hints.js";

/** Keeps a hint comment until the reader reaches the key or header below it. */
export class HintTracker {
  #waiting: Hint | undefined;

  readonly #report: Report;

  constructor(report: Report) {
    this.#report = report;
  }

  /** True if the comment is a hint, and so no comment of the user's. */
  accept(comment: Comment): boolean {
    if (!looksLikeHint(comment)) return false;
    const hint = parseHint(comment);
    if (hint) this.#waiting = { ...this.#waiting, ...hint };
    else
      this.#report.changed("stale-hint", "this is no hint that confshift knows; it is kept as a comment", comment.span);
    return hint !== undefined;
  }

  take(): Hint | undefined {
    const hint = this.#waiting;
    this.#waiting = undefined;
    return hint;
  }

  /** Called at a blank line and at the end of the file. A hint that still waits there describes nothing. */
  expectNone(): void {
    const hint = this.take();
    if (hint) this.stale(hint, hint, "no line follows it");
  }

  /** Reports the `part` of a hint that is not applied. */
  stale(hint: Hint, part: Hint, cause: string): void {
    const message = `the hint "${formatHint(part)}" no longer fits: ${cause}; the line is read as written`;
    this.#report.changed("stale-hint", message, hint.span, { suggestion: "correct or remove the hint" });
  }
}
