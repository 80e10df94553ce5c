// The functions of the main entry whose insides trust their arguments. Plain JavaScript may pass them anything.
import { type Diagnostic, isDiagnostic, refuse } from "./diagnostics/diagnostic.js";
import * as render from "./diagnostics/render.js";
import { withCheckedTree } from "./model/check-tree.js";
import * as paths from "./model/format-path.js";
import * as data from "./model/plain-data.js";
import type { Node } from "./model/tree.js";
import { bytesOf } from "./reading/input.js";
import { checkedOptions } from "./reading/options.js";
import * as encodings from "./text/decode.js";
import { encodingNamed } from "./text/encodings.js";
import * as sources from "./text/source.js";

function isPath(path: unknown): boolean {
  return Array.isArray(path) && path.every((step) => typeof step === "string" || typeof step === "number");
}

/** Text with a name, which goes into messages and may show the format. */
export function createSource(text: string, name?: string): sources.Source {
  if (typeof text !== "string") refuse("usage", "createSource takes text", undefined, "decode makes a source of bytes");
  return sources.createSource(text, typeof name === "string" ? name : undefined);
}

/** Where a span starts. */
export function locate(span: sources.Span): sources.Location {
  return sources.isSource(span?.source) || sources.isLocation(span)
    ? sources.locate(span)
    : refuse("usage", "locate takes a span");
}

/**
 * Reads UTF-8, UTF-16 and UTF-32. Other text is read as Windows-1252, with a warning, if it looks Western that way.
 * @throws ConfigError where it does not, or where the bytes do not fit an encoding that was marked or asked for.
 */
export function decode(bytes: Uint8Array, options?: encodings.DecodeOptions): encodings.Decoded {
  const checked = bytesOf(bytes) ?? refuse("usage", "decode takes bytes", undefined, "createSource takes text");
  return encodings.decode(checked, checkedOptions(options));
}

/**
 * The bytes of a source, with the encoding, byte-order mark and line ends that it was read with.
 * @throws ConfigError where the encoding lacks a character.
 */
export function encode(source: sources.Source): Uint8Array {
  if (!sources.isSource(source)) refuse("usage", "encode takes a source, such as the one that an edit gives");
  const { encoding } = checkedOptions({ encoding: source.encoding });
  if (encoding !== undefined && !encodingNamed(encoding)) refuse("unknown-encoding", `unknown encoding ${encoding}`);
  return encodings.encode(source);
}

/** A path as text, such as `servers[0].host`. `parsePath` reads it back. */
export function formatPath(path: paths.Path): string {
  return isPath(path) ? paths.formatPath(path) : refuse("invalid-path", "a path is an array of keys and indexes");
}

/** `file:line:column`, the cause and a code frame. No control character from the file reaches the result. */
export function formatDiagnostic(diagnostic: Diagnostic, options?: { color?: boolean }): string {
  if (
    !isDiagnostic(diagnostic) ||
    !isPath(diagnostic.path ?? []) ||
    typeof (diagnostic.suggestion ?? "") !== "string"
  ) {
    refuse("usage", "formatDiagnostic takes one diagnostic", undefined, "an error has them in its `diagnostics`");
  }
  return render.formatDiagnostic(diagnostic, checkedOptions(options));
}

/** Plain values. An integer that a double would round becomes a bigint, and a date its text. */
export function toJS(node: Node): data.Data {
  return withCheckedTree(node, () => data.toJS(node));
}
