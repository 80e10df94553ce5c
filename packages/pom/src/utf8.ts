import { createSource, type Source } from "@confshift/core";
import type { Report } from "@confshift/core/format";
import { lineStartsOf } from "@confshift/core/internal";

const LINE_FEED = 0x0a;

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** POM is always UTF-8. Each line that is not gets an error, and the text is read on, so that other errors show too. */
export function decodeUtf8(bytes: Uint8Array, report?: Report, name?: string): Source {
  const source = createSource(new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes), name);
  if (!source.text.includes("\ufffd")) return source;
  let from = 0;
  for (const lineStart of lineStartsOf(source)) {
    const end = bytes.indexOf(LINE_FEED, from) + 1 || bytes.length;
    if (!isUtf8(bytes.subarray(from, end))) {
      const start = source.text.indexOf("\ufffd", lineStart);
      report?.error("invalid-encoding", "these bytes are not valid UTF-8", { source, start, end: start + 1 });
    }
    from = end;
  }
  return source;
}
