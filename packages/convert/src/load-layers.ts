import { fromJS } from "@confshift/core";
import { type Report, refuse } from "@confshift/core/format";
import { checkedOptions } from "@confshift/core/internal";
import { type FilePath, readSource } from "@confshift/core/node";
import { isPresent, pathFrom, toFilePath } from "@confshift/core/node-internal";
import type { StandardSchemaV1 } from "@confshift/schema";
import {
  type Layer,
  type Layered,
  type LayeringOptions,
  layering,
  readDocument,
  run,
  runAsync,
} from "@confshift/schema/internal";
import { open, type ReadOptions } from "./input.js";
import { type FormatChoice, formatNamed } from "./registry.js";

interface FileSettings {
  /** It is no error that the file does not exist. One that exists must still be readable. */
  readonly optional?: boolean;
  /** Each is detected where it is not given. */
  readonly from?: FormatChoice;
  readonly encoding?: string;
}

interface DataSettings {
  /** For messages and origins; "layer 2" for the second of the list by default. */
  readonly name?: string;
  /** Its strings are text, to be read as the schema asks by the rules of this format, such as "env". */
  readonly from?: FormatChoice;
}

/** Settings may have any keys, `path` and `data` too, so no object's shape could say that it describes a layer. */
class DescribedLayer {
  constructor(readonly read: (number: number, options: LoadLayersOptions, report: Report) => Layer[]) {}
}

/** A file's path, what `fileLayer` or `dataLayer` gives, or any other object as plain data. Undefined changes nothing. */
export type ConfigLayer = string | object | undefined;

export interface LoadLayersOptions extends LayeringOptions, Pick<ReadOptions, "yamlVersion" | "includes" | "plugins"> {
  /** The folder that relative paths count from; the working directory by default. */
  cwd?: string;
}

/** A file for `loadLayers`, which may be optional. */
export function fileLayer(path: FilePath, settings?: FileSettings): ConfigLayer {
  return new DescribedLayer((_, options, report) => {
    const { optional, from, encoding } = checkedOptions(settings);
    const name = options.cwd === undefined ? toFilePath(path) : pathFrom(options.cwd, toFilePath(path));
    if (optional && !isPresent(name)) return [];
    const source = readSource(name, { encoding, onDiagnostic: (found) => report.add(found) });
    const opened = open(source, { ...options, from });
    return [{ name, format: opened.format, root: readDocument(opened, options, report).root }];
  });
}

/** Plain data for `loadLayers`, with a name, or with strings that are read as a format's text. */
export function dataLayer(data: object | undefined, settings?: DataSettings): ConfigLayer {
  return new DescribedLayer((number, options) => {
    const { name = `layer ${number}`, from } = checkedOptions(settings);
    return [{ name, format: from && formatNamed(from, options), root: fromJS(data) }];
  });
}

function readLayer(layer: ConfigLayer, number: number, options: LoadLayersOptions, report: Report): Layer[] {
  if (layer instanceof DescribedLayer) return layer.read(number, options, report);
  const { path, optional } = Object(layer);
  if (path !== undefined && typeof optional === "boolean") {
    const advice = "write fileLayer(path, { optional: true }) for a file, or dataLayer(object) for data";
    refuse("usage", `layer ${number} has the keys path and optional, so it could be a file or data`, undefined, advice);
  }
  const isPath = typeof layer === "string" || Object(layer)[Symbol.toStringTag] === "URL";
  return readLayer(isPath ? fileLayer(layer as FilePath) : dataLayer(layer), number, options, report);
}

/** All layers are read, so that one run names the errors of each. */
function readerOf(layers: readonly ConfigLayer[]): (options: LoadLayersOptions, report: Report) => Layer[] {
  return (options, report) => {
    if (!Array.isArray(layers)) refuse("usage", "the layers must be an array");
    return layers.flatMap((layer, index) => report.attempt(() => readLayer(layer, index + 1, options, report)) ?? []);
  };
}

/**
 * Merges files of any format and plain objects, the later over the earlier, and gives the output of a Standard Schema.
 * Each error is at its own file and line. Bad input never throws.
 */
export function loadLayers<Schema extends StandardSchemaV1>(
  layers: readonly ConfigLayer[],
  schema: Schema,
  options?: LoadLayersOptions,
): Layered<StandardSchemaV1.InferOutput<Schema>> {
  return run(layering(readerOf(layers), schema, options));
}

/** As `loadLayers`, for a schema that may answer with a promise. */
export function loadLayersAsync<Schema extends StandardSchemaV1>(
  layers: readonly ConfigLayer[],
  schema: Schema,
  options?: LoadLayersOptions,
): Promise<Layered<StandardSchemaV1.InferOutput<Schema>>> {
  return runAsync(layering(readerOf(layers), schema, options));
}
