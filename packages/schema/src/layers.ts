// Layers are merged as trees, so each value keeps its place in its own file, and is read by the rules of its own format.
import { type Entry, type Location, locate, type MapNode, type Node, type Path } from "@confshift/core";
import { childrenOf, listNode, mapNode, type Report, refuse } from "@confshift/core/format";
import { checkedOptions, isStream, toPath } from "@confshift/core/internal";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { checkDocument, documentsOf, type SchemaSteps } from "./checking/check-document.js";
import type { Layer, Value } from "./reading/value.js";
import { TYPE_NAMES, typeOfNode } from "./reading/value-types.js";
import { concluded, requireSchema, type Validation, type ValidationOptions } from "./validate.js";

export interface LayeringOptions extends Pick<ValidationOptions, "loss"> {
  /** Whether a later list takes the place of an earlier one, as by default, or is added to it. */
  lists?: "replace" | "append";
}

/** The layer that gave a value: a file's path, or the name of an object. Only a file has a place. */
export interface Origin extends Partial<Location> {
  readonly layer: string;
}

export type Layered<Data> = Validation<Data> & {
  /** Undefined where no layer has the path, as with a default of the schema. For a map, the last file that has it. */
  originOf(path: Path | string): Origin | undefined;
};

class Merger {
  readonly layers: Map<Node, Layer> = new Map();
  root: Node = mapNode([]);

  constructor(private readonly appendsLists: boolean) {}

  add(layer: Layer, report: Report): void {
    const [first, second] = documentsOf(layer.root);
    const root = first?.root;
    // An empty YAML file is null, and is meant to change nothing.
    if (!root || (root.kind === "null" && !second)) return;
    if (root.kind !== "map" || second) {
      const found = isStream(layer.root) && second ? "several documents" : TYPE_NAMES[typeOfNode(root)];
      const message = `a layer is one map of keys, and ${layer.name} holds ${found}`;
      report.add({ code: "schema", severity: "error", message, span: (second?.root ?? root).span, frameless: true });
      return;
    }
    this.claim(root, layer);
    this.root = this.layers.has(this.root) ? this.merge(this.root, root, []) : root;
  }

  private claim(node: Node, layer: Layer): void {
    this.layers.set(node, layer);
    for (const child of childrenOf(node)) this.claim(child, layer);
  }

  /** A map or list of several layers is shown in the last file that has it, since an object has no place. */
  private merge(earlier: Node, later: Node, path: Path): Node {
    const shown = later.span || !earlier.span ? later : earlier;
    let merged: Node;
    if (earlier.kind === "map" && later.kind === "map")
      merged = mapNode(this.entriesOf(earlier, later, path), shown.span);
    else if (earlier.kind === "list" && later.kind === "list" && this.appendsLists)
      merged = listNode([...earlier.items, ...later.items], shown.span);
    else return later;
    this.layers.set(merged, this.layers.get(shown) as Layer);
    return merged;
  }

  private entriesOf(earlier: MapNode, later: MapNode, path: Path): Entry[] {
    const ignoresCase = ({ key, value }: Entry): boolean =>
      this.layers.get(value)?.format?.traits.ignoresCase?.([...path, key], value.kind === "map") === true;
    const entries = new Map(earlier.entries.map((entry) => [entry.key, entry]));
    const folded = new Map(earlier.entries.map((entry) => [entry.key.toLowerCase(), entry]));
    for (const entry of later.entries) {
      const alike = folded.get(entry.key.toLowerCase());
      const old = entries.get(entry.key) ?? (alike && (ignoresCase(entry) || ignoresCase(alike)) ? alike : undefined);
      if (!old) {
        entries.set(entry.key, entry);
        continue;
      }
      const value = this.merge(old.value, entry.value, [...path, entry.key]);
      const shown = this.layers.get(value) === this.layers.get(entry.value) ? entry : old;
      entries.set(old.key, { ...shown, key: ignoresCase(entry) ? old.key : entry.key, value });
    }
    return [...entries.values()];
  }
}

function originIn(root: Value | undefined, path: Path): Origin | undefined {
  const { value, rest = [] } = root?.find(path) ?? {};
  if (!value?.layer || rest.length > 0) return undefined;
  const { layer, written, place } = value;
  const span = (written.kind === "map" && place?.entry?.keySpan) || (written.span ?? place?.entry?.keySpan);
  return { layer: layer.name, ...(span && locate(span)) };
}

/** The work of `loadLayers`, for `run` or `runAsync`. `read` puts the errors of every layer on record. */
export function* layering<Data, Options extends LayeringOptions>(
  read: (options: Options, report: Report) => readonly Layer[],
  schema: StandardSchemaV1<unknown, Data>,
  given: Options | undefined,
): SchemaSteps<Layered<Data>> {
  let values: Value | undefined;
  const result = yield* concluded(given, function* (report) {
    const options = checkedOptions(given);
    const { lists = "replace" } = options;
    if (lists !== "replace" && lists !== "append") refuse("usage", 'the option lists takes one of "replace", "append"');
    requireSchema(schema);
    const merger = new Merger(lists === "append");
    for (const layer of read(options, report)) merger.add(layer, report);
    if (report.failed) return undefined as Data;
    const { root, output } = yield* checkDocument(
      { root: merger.root, path: [], layers: merger.layers },
      schema,
      report,
    );
    values = root;
    return output as Data;
  });
  return { ...result, originOf: (path) => originIn(values, toPath(path)) };
}
