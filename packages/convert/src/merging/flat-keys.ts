import { type Entry, type Format, formatPath, type MapNode, type Node, type Path, type Span } from "@confshift/core";
import { childrenOf, isScalar, listNode, mapNode, Report, refuse, scalarNode } from "@confshift/core/format";
import { isFilled, isStream, wrapIn } from "@confshift/core/internal";

// A flat file, such as .properties or .env, spells a path as one key. Beside a nested file, its keys mean those paths.

interface Tree {
  readonly format: Format;
  readonly root: Node;
}

interface Place {
  readonly path: Path;
  readonly node: Node;
}

/** Gives a path a name that it shares with every spelling of it: `db.host`, `"db.host"` and, for .env, `DB__HOST`. */
function namer({ traits }: Format): (path: Path) => string {
  return (path) => {
    const key = path.map((step) => (typeof step === "number" ? `[${step}]` : `.${step}`)).join("");
    // A format may leave a key as it is in a tree without any nesting, so this one has some.
    const flat = traits.inOwnSpelling?.(wrapIn(["root", key], scalarNode("string", "")), undefined);
    return (flat?.kind === "map" && flat.entries[0]?.key) || key;
  };
}

function inCapitals(step: Path[0]): Path[0] {
  return typeof step === "string" ? step.toUpperCase() : step;
}

function eachChild(node: Node, visit: (child: Node, step: Path[0], entry?: Entry) => void): void {
  if (node.kind === "map") for (const entry of node.entries) visit(entry.value, entry.key, entry);
  else if (node.kind === "list") for (const [index, item] of node.items.entries()) visit(item, index);
}

/** Every node below `node`, the outer ones first. */
function placesIn(node: Node, path: Path = [], places: Place[] = []): Place[] {
  eachChild(node, (child, step) => {
    places.push({ path: [...path, step], node: child });
    placesIn(child, [...path, step], places);
  });
  return places;
}

function documentsOf(root: Node): readonly Node[] {
  return isStream(root) ? root.items : [root];
}

/** A tree that is built value by value. */
class TreeBuilder {
  private readonly children: Map<Node, Map<Path[0], Node>> = new Map();

  constructor(readonly root: MapNode) {}

  /** Adds nothing, and gives false, where the place is taken or would leave a hole in a list. */
  put(path: Path, entry: Omit<Entry, "key">): boolean {
    let parent: Node = this.root;
    let depth = 0;
    for (let child = this.childOf(parent, path[0]); child; child = this.childOf(parent, path[++depth])) parent = child;
    const [step, ...rest] = path.slice(depth);
    const fits =
      parent.kind === "list" ? step === parent.items.length : parent.kind === "map" && typeof step === "string";
    if (!fits || rest.some((later) => typeof later === "number" && later !== 0)) return false;
    for (; depth < path.length; depth++) {
      const next = path[depth + 1];
      const { span } = entry.value;
      const value: Node =
        next === undefined ? entry.value : typeof next === "number" ? listNode([], span) : mapNode([], span);
      if (parent.kind === "list") parent.items.push(value);
      else if (parent.kind === "map") parent.entries.push({ keySpan: entry.keySpan, key: String(path[depth]), value });
      this.children.set(parent, (this.children.get(parent) ?? new Map()).set(path[depth], value));
      parent = value;
    }
    return true;
  }

  private childOf(parent: Node, step: Path[0] | undefined): Node | undefined {
    return step === undefined ? undefined : this.children.get(parent)?.get(step);
  }
}

function hasSteps({ key }: Entry): boolean {
  return key.includes(".") || key.includes("__");
}

/** A file that has dotted keys and no maps is as flat as any. */
function hasFlatKeys(root: Node): boolean {
  if (root.kind !== "map" || !childrenOf(root).every(isScalar)) return false;
  return root.entries.some(hasSteps);
}

function nestDocument(flat: MapNode, format: Format, placeOf: (path: Path) => Place | undefined): Node {
  const report = new Report();
  const nested = report.attempt(() => format.traits.nested?.(flat, report)) ?? flat;
  const entries = new Map(flat.entries.map((entry) => [entry.value.span, entry]));
  const builder = new TreeBuilder({ ...flat, entries: [] });
  for (const { path: own, node: leaf } of placesIn(nested).filter(({ node }) => !isFilled(node))) {
    // Nesting moves some comments to containers, which are made anew here. One line may hold several items.
    const line = entries.get(leaf.span);
    entries.delete(leaf.span);
    const entry = { keySpan: line?.keySpan, value: { ...leaf, comments: line?.value.comments } };
    // The longest start of the path that the model has too gets the model's spelling.
    let path: Path | undefined;
    for (let length = own.length; length > 0 && !path; length--) {
      const { path: start, node } = placeOf(own.slice(0, length)) ?? {};
      const rest = own.slice(length);
      // A value of the model stays one, so the keys below it stay dotted.
      const isBlocked =
        node &&
        isScalar(node) &&
        node.kind !== "null" &&
        rest.length > 0 &&
        rest.every((step) => typeof step === "string");
      if (start) path = isBlocked ? start.with(-1, [start.at(-1), ...rest].join(".")) : [...start, ...rest];
    }
    // The key as it is written is the last resort. Should that be taken too, the file is compared as it stands.
    if (![path ?? own, own, [line?.key ?? formatPath(own)]].some((each) => builder.put(each, entry))) return flat;
  }
  return builder.root;
}

/** The tree that a flat file's keys stand for, spelled as `model` spells its paths. Any other file stays as it is. */
export function nestedLike(tree: Tree, model: Tree): Node {
  return tree.format.traits.nested && !model.format.traits.nested ? nestedAs(tree, model.root) : tree.root;
}

function nestedAs({ format, root }: Tree, model: Node): Node {
  if (hasFlatKeys(model)) return root;
  const nameOf = namer(format);
  const places = documentsOf(model).flatMap((document) => placesIn(document));
  const exact = new Map(places.map((place) => [JSON.stringify(place.path), place]));
  // Where case does not count, `logLevel` may be written `LOGLEVEL` as well as `LOG_LEVEL`.
  const fused = nameOf(["a"]) === nameOf(["A"]) ? places : [];
  const named = new Map([
    ...fused.map((place) => [nameOf(place.path.map(inCapitals)), place] as const),
    ...places.map((place) => [nameOf(place.path), place] as const),
  ]);
  /** `PORTS_2` is an item of the list `ports`, even if the model's is shorter. */
  const itemNamed = (name: string): Place | undefined => {
    const [, start = "", index] = /^(.+)_(\d+)$/.exec(name) ?? [];
    const list = named.get(start);
    return list?.node.kind === "list" ? { ...list, path: [...list.path, Number(index)] } : undefined;
  };
  const nest = (document: Node): Node => {
    if (document.kind !== "map") return document;
    // With both `http_proxy` and `HTTP_PROXY` in the flat file, the model's key means only the one that is spelled so.
    const claimed = new Set(
      document.entries.flatMap((entry) => (hasSteps(entry) ? [] : (exact.get(JSON.stringify([entry.key])) ?? []))),
    );
    return nestDocument(document, format, (path) => {
      const name = nameOf(path);
      const alike = named.get(name) ?? itemNamed(name);
      return exact.get(JSON.stringify(path)) ?? (alike && claimed.has(alike) ? undefined : alike);
    });
  };
  return isStream(root) ? { ...root, items: root.items.map(nest) } : nest(root);
}

/** Items with a gap in their numbers are keys of a map, which would replace the model's list or miss it. */
export function refuseLoneItems({ format, root }: Tree, model: Node): void {
  const nameOf = namer(format);
  const known = documentsOf(model).flatMap((document) => placesIn(document));
  const paths = new Set(known.map(({ path }) => JSON.stringify(path)));
  const lists = new Map(known.flatMap(({ path, node }) => (node.kind === "list" ? [[nameOf(path), path]] : [])));
  for (const { path, node } of documentsOf(root).flatMap((document) => placesIn(document))) {
    if (typeof path.at(-1) === "number" || paths.has(JSON.stringify(path))) continue;
    const list = lists.get(/^(.+?)(?:_\d+|\.?\[\d+\])$/.exec(nameOf(path))?.[1] ?? "");
    if (!list) continue;
    const cause = `${formatPath(list)} is a list, which a merge takes whole, but this file has only some of its items`;
    refuse("edit-refused", cause, node.span, 'number the items from 0 on, or change one with "confshift set"');
  }
}

/** Spells a new key as a file does that parts the steps of its paths with `__`. Any other file has no say. */
function spellerLike({ format, root }: Tree & { root: MapNode }): (path: Path) => string | undefined {
  const keys = root.entries.map(({ key }) => key);
  const samples = keys.filter((key) => /[^_]__[^_]/.test(key));
  const probe = mapNode([{ key: "a__b", value: scalarNode("string", "") }]);
  const partsSteps = childrenOf(format.traits.nested?.(probe, new Report()) ?? probe).some(isFilled);
  if (samples.length === 0 || !partsSteps) return () => undefined;
  const isInCapitals = samples.every((key) => key === key.toUpperCase());
  const plainStarts = new Set(keys.map((key) => /^([^_]+)_(?!.*__)[^_]/.exec(key)?.[1]?.toUpperCase()));
  return (path) => {
    const key = path.map((step) => String(step).replace(/\W+/g, "_")).join("__");
    if (path.length < 2 || /^\d/.test(key) || plainStarts.has(String(path[0]).toUpperCase())) return undefined;
    return isInCapitals ? key.toUpperCase() : key;
  };
}

/** `node` with each outermost list or single value in it replaced. */
function mapValues(node: Node, path: Path, change: (value: Node, path: Path) => Node): Node {
  if (node.kind !== "map") return change(node, path);
  const entries = node.entries.map((entry) => ({
    ...entry,
    value: mapValues(entry.value, [...path, entry.key], change),
  }));
  return { ...node, entries };
}

/**
 * Prepares a flat file and a nested one for a merge key by key. A list is several keys there, so lists are joined
 * first, and the keys of items that do not stay are taken out. The nested file then gets the flat one's keys.
 */
export function asFlatPair(
  flat: Tree & { root: MapNode },
  layer: Node,
  join: (earlier: Node, later: Node, path: Path) => Node,
): [earlier: Node, later: Node] {
  const meant = placesIn(nestedAs(flat, layer));
  const nodes = new Map(meant.map(({ path, node }) => [JSON.stringify(path), node]));
  const replaced = new Set<Span | undefined>();
  const joined = mapValues(layer, [], (value, path) => {
    const earlier = nodes.get(JSON.stringify(path));
    if (!earlier || earlier.kind === "map" || (isScalar(earlier) && isScalar(value))) return value;
    for (const { node } of [{ node: earlier }, ...placesIn(earlier)]) replaced.add(node.span);
    return join(earlier, value, path);
  });
  const spelled = flat.format.traits.inOwnSpelling?.(joined, undefined) ?? joined;
  if (spelled.kind !== "map") return [flat.root, spelled];
  const nameOf = namer(flat.format);
  const keys = new Set(flat.root.entries.map(({ key }) => key));
  const given = new Set(spelled.entries.map(({ key }) => key));
  const paths = new Map(meant.map(({ path, node }) => [node.span, path]));
  const keysByName = new Map(flat.root.entries.map(({ key, value }) => [nameOf(paths.get(value.span) ?? [key]), key]));
  const spell = spellerLike(flat);
  for (const { path, node } of placesIn(joined)) {
    const key = isFilled(node) ? undefined : spell(path);
    if (key && !keysByName.has(nameOf(path))) keysByName.set(nameOf(path), key);
  }
  const entries = spelled.entries.map((entry) => {
    const key = keys.has(entry.key) ? undefined : keysByName.get(nameOf([entry.key]));
    if (key === undefined || given.has(key)) return entry;
    given.add(key);
    return { ...entry, key };
  });
  const staying = flat.root.entries.filter(({ key, value }) => given.has(key) || !replaced.has(value.span));
  return [
    { ...flat.root, entries: staying },
    { ...spelled, entries },
  ];
}
