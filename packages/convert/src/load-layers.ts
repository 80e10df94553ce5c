import { fromJS } from "@confshift/core";
import { type Report, refuse } from "@confshift/core/format";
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

interface FileLayer {
  readonly path: FilePath;
  /** It is no error that the file does not exist. One that exists must still be readable. */
  readonly optional?: boolean;
  /** Each is detected where it is not given. */
  readonly from?: FormatChoice;
  readonly encoding?: string;
}

interface DataLayer {
  readonly data: object | undefined;
  /** For messages and origins; "layer 2" for the second of the list by default. */
  readonly name?: string;
  /** Its strings are text, to be read as the schema asks by the rules of this format, such as "env". */
  readonly from?: FormatChoice;
}

export type ConfigLayer = FilePath | FileLayer | DataLayer;

export interface LoadLayersOptions extends LayeringOptions, Pick<ReadOptions, "yamlVersion" | "includes" | "plugins"> {
  /** The folder that relative paths count from; the working directory by default. */
  cwd?: string;
}

function readFile({ path, optional, from, encoding }: FileLayer, options: LoadLayersOptions, report: Report): Layer[] {
  const name = options.cwd === undefined ? toFilePath(path) : pathFrom(options.cwd, toFilePath(path));
  if (optional && !isPresent(name)) return [];
  const source = readSource(name, { encoding, onDiagnostic: (found) => report.add(found) });
  const opened = open(source, { ...options, from });
  return [{ name, format: opened.format, root: readDocument(opened, options, report).root }];
}

function readLayer(layer: ConfigLayer, number: number, options: LoadLayersOptions, report: Report): Layer[] {
  const hasOnly = (key: string, ...others: string[]): boolean =>
    key in Object(layer) && Object.keys(layer).every((own) => own === key || others.includes(own));
  if (typeof layer === "string" || "href" in Object(layer))
    return readFile({ path: layer as FilePath }, options, report);
  if (hasOnly("path", "optional", "from", "encoding")) return readFile(layer as FileLayer, options, report);
  if (!hasOnly("data", "name", "from")) {
    const advice = "give a path, { path, optional: true }, or an object as { data: object }";
    refuse("usage", `layer ${number} is neither a file nor data`, undefined, advice);
  }
  const { data, name = `layer ${number}`, from } = layer as DataLayer;
  return [{ name, format: from && formatNamed(from, options), root: fromJS(data) }];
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
