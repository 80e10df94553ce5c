import { refuse } from "../diagnostics/diagnostic.js";
import type { Report } from "../diagnostics/report.js";
import { refuseOversized } from "../limits.js";
import { decode } from "../text/decode.js";
import { createSource, isSource, type Source } from "../text/source.js";

/** Text, bytes, or a source from `decode` or `createSource`. */
export type Input = string | Uint8Array | Source;

/** Any view of memory counts as bytes. `instanceof` would miss those from another realm, such as a test runner's. */
export function bytesOf(input: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  return input instanceof ArrayBuffer ? new Uint8Array(input) : undefined;
}

function decodeAny(bytes: Uint8Array, report?: Report, name?: string): Source {
  const { source, diagnostics } = decode(bytes, { name });
  report?.addAll(diagnostics);
  return source;
}

/**
 * `report` hears what decoding finds; `name` is for text and bytes, which have none of their own. A format that allows
 * fewer encodings gives its own `decodeBytes`.
 */
export function toSource(
  input: Input,
  report?: Report,
  name = "<input>",
  decodeBytes: typeof decodeAny = decodeAny,
): Source {
  const bytes = bytesOf(input);
  if (bytes) {
    refuseOversized(bytes.length, name);
    return decodeBytes(bytes, report, name);
  }
  const source = typeof input === "string" ? createSource(input, name) : input;
  if (!isSource(source)) refuse("usage", "the input must be text, bytes or a source");
  refuseOversized(source.text.length, source.name);
  return source;
}

/** For formats whose programs know no lone CR as a line end. */
export function reportCarriageReturns(source: Source, report: Report, forbiddenIn?: string): void {
  if (!source.carriageReturns) return;
  const at = source.text.indexOf("\n");
  const span = { source, start: at, end: at + 1 };
  if (!forbiddenIn) report.warn("line-ends", "lines end in a lone carriage return (CR), which was read as LF", span);
  else
    report.error("line-ends", `lines end in a lone carriage return (CR); ${forbiddenIn} allows only LF and CRLF`, span);
}
