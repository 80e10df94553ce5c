import { locate, type Span } from "../text/source.js";

function place(this: Span): object {
  return { ...locate(this), start: this.start, end: this.end };
}

/**
 * Keeps the file's text, with any password in it, out of logs: the span serialises as its place alone.
 * `source` becomes a getter because Node prints an uncaught error without asking how, and does not call getters.
 */
export function concealSource(span: Span | undefined): void {
  if (!span?.source || "toJSON" in span || !Object.isExtensible(span)) return;
  const { source } = span;
  Object.defineProperties(span, {
    source: { get: () => source },
    toJSON: { value: place },
    [Symbol.for("nodejs.util.inspect.custom")]: { value: place },
  });
}
