import { refuse } from "./diagnostics/diagnostic.js";
import type { Span } from "./text/source.js";

const MEBIBYTE = 1024 * 1024;

/** Chosen so that the largest accepted input converts within Node's default heap and stack. */
export const LIMITS = Object.freeze({
  /** Bytes of one input. */
  inputSize: 16 * MEBIBYTE,
  /** Characters of one output. */
  outputSize: 128 * MEBIBYTE,
  /** Maps and lists inside one another. */
  depth: 500,
  /** Values and comment lines in one document, with YAML's aliases expanded. */
  values: 2_000_000,
  /** Characters that the aliases of one YAML file may expand to. */
  aliasText: 32 * MEBIBYTE,
  /** Sections in one file of a format that has no nesting of its own, such as INI. */
  sections: 1_000_000,
  /** Files read by following the includes of one input. */
  includes: 1000,
  /** Diagnostics of one code that are kept. */
  diagnostics: 100_000,
});

export function refuseOversized(size: number, name: string): void {
  if (size <= LIMITS.inputSize) return;
  const span = { source: { name, text: "" }, start: 0, end: 0 };
  refuse("limit", `the input is larger than the limit of ${LIMITS.inputSize / MEBIBYTE} MiB`, span);
}

export function refuseLongOutput(size: number): void {
  if (size > LIMITS.outputSize)
    refuse("limit", `the output would pass the limit of ${LIMITS.outputSize / MEBIBYTE} MiB`);
}

export function refuseTooDeep(span: Span | undefined): never {
  refuse("limit", `values are nested deeper than the limit of ${LIMITS.depth} levels`, span);
}

function refuseTooMany(span: Span | undefined): never {
  refuse("limit", `the input holds more than the limit of ${LIMITS.values} values and comments`, span);
}

/** Gives the size of the heap if it has no room for so many more bytes. */
type HeapGauge = (bytes: number) => number | undefined;

/** Only the entries for Node have a way to measure the heap. */
let heapGauge: HeapGauge | undefined;

export function setHeapGauge(gauge: HeapGauge): void {
  heapGauge = gauge;
}

/** A need of less than this is not worth measuring the heap for. */
const SMALL_NEED = 8 * MEBIBYTE;

/** Refuses work that needs more `bytes` than the heap has left. */
export function needMemory(bytes: number, span?: Span): void {
  const heapSize = bytes >= SMALL_NEED ? heapGauge?.(bytes) : undefined;
  if (heapSize === undefined) return;
  const size = Math.round(heapSize / MEBIBYTE);
  const advice = `give Node more, as with NODE_OPTIONS=--max-old-space-size=${size * 4}`;
  refuse("limit", `the input is too large for Node's heap of ${size} MiB`, span, advice);
}

/** What writing a tree takes for each value, beside the tree itself. */
const WORKING_BYTES_PER_VALUE = 30;
/** A tree of this many values takes about 25 MB. */
const MANY_VALUES = 65_536;

/** A reader calls this for each value and comment, with their number so far. */
export function checkValueCount(count: number, span: Span | undefined): void {
  if (count > LIMITS.values) refuseTooMany(span);
  if (count >= MANY_VALUES && count % 8192 === 0) needMemory(SMALL_NEED + count * WORKING_BYTES_PER_VALUE, span);
}
