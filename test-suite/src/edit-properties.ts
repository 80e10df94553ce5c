import { deepStrictEqual, ok } from "node:assert";
import { type FormatName, formats } from "@confshift/convert";
import { formatDiagnostic, type Node, type Operation, type Path } from "@confshift/core";
import { allComments, childrenOf, isScalar } from "@confshift/core/format";
import { descend, OWN_VALUE } from "@confshift/core/internal";
import fc, { type Arbitrary, type IRawProperty } from "fast-check";
import { jsonScalar, plainKey, trees } from "./generators/trees.js";
import { xmlElements, xmlScalar } from "./generators/xml.js";
import { textsOf } from "./properties.js";
import { treeOf } from "./support/formats.js";

/** Counts the batches that were made and refused. A refusal changes nothing, so it would satisfy any property. */
export const editTally: { made: number; refused: string[] } = { made: 0, refused: [] };

interface Step {
  readonly action: "change" | "replace" | "add" | "insert" | "remove" | "rotate";
  readonly pick: number;
  readonly key: string;
  readonly scalar: Node;
  readonly tree: Node;
}

/** TOML has no null, and no format but JSON has half of a character. */
const writableScalar: Arbitrary<Node> = jsonScalar.filter((node) => node.kind !== "null" && !holdsHalfCharacter(node));

function holdsHalfCharacter(node: Node): boolean {
  return JSON.stringify(node).includes("\\ud800");
}

function stepsOf(from: FormatName): Arbitrary<Step> {
  const isXml = from === "xml";
  return fc.record({
    action: fc.constantFrom("change", "replace", "add", "insert", "remove", "rotate"),
    pick: fc.nat(),
    key: isXml ? fc.oneof(plainKey, fc.constant("+@new")) : plainKey,
    scalar: isXml ? xmlScalar : writableScalar,
    tree: isXml ? xmlElements(2) : trees(writableScalar, 2).filter((tree) => !holdsHalfCharacter(tree)),
  });
}

function pathsOf(node: Node, path: Path = []): Path[] {
  const keys = node.kind === "map" ? node.entries.map(({ key }) => key) : [...childrenOf(node).keys()];
  return [path, ...childrenOf(node).flatMap((child, index) => pathsOf(child, [...path, keys[index] ?? 0]))];
}

function withoutComments(node: Node): Node {
  if (node.kind === "list") return { kind: "list", items: node.items.map(withoutComments) };
  if (node.kind !== "map") return { kind: node.kind, text: node.text };
  return { kind: "map", entries: node.entries.map(({ key, value }) => ({ key, value: withoutComments(value) })) };
}

function operationOf({ action, pick, key, scalar, tree }: Step, root: Node, from: FormatName): Operation | undefined {
  const fits = (node: Node, path: Path): boolean => {
    // XML has just one root element.
    if (from === "xml" && path.length < (action === "remove" ? 2 : 1)) return false;
    if (action === "add") return node.kind === "map" && !node.entries.some((entry) => entry.key.toLowerCase() === key);
    if (action === "insert" || action === "rotate") return node.kind === "list";
    return path.length > 0 && !path.includes(OWN_VALUE) && (action !== "change" || isScalar(node));
  };
  const places = pathsOf(root).filter((path) => fits(descend(root, path) as Node, path));
  const path = places[pick % places.length];
  if (!path) return undefined;
  const items = childrenOf(descend(root, path) as Node).map(withoutComments);
  const holdsText = from === "xml" && String(action === "add" ? key : path.at(-1)).startsWith("+");
  const value = pick % 3 === 0 && !holdsText ? tree : scalar;
  if (action === "remove") return { type: "remove", path };
  if (action === "add") return { type: "set", path: [...path, key], value };
  if (action === "insert") return { type: "insert", path: [...path, (pick >> 4) % (items.length + 1)], value };
  if (action === "rotate")
    return { type: "set", path, value: { kind: "list", items: [...items.slice(1), ...items.slice(0, 1)] } };
  return { type: "set", path, value: action === "change" || holdsText ? scalar : tree };
}

/** What an operation means, said again without any of the editor's code. */
function modelAfter(node: Node, operation: Operation, depth = 0): Node {
  const step = operation.path[depth];
  const isLast = depth === operation.path.length - 1;
  const placed = (old: Node | undefined): Node[] => {
    if (old && !isLast) return [modelAfter(old, operation, depth + 1)];
    if (operation.type === "remove") return [];
    return operation.type === "insert" && old
      ? [operation.value, old]
      : [{ ...operation.value, comments: old?.comments }];
  };
  if (step === undefined || isScalar(node)) return operation.type === "remove" ? node : operation.value;
  if (node.kind === "list")
    return { ...node, items: node.items.toSpliced(Number(step), 1, ...placed(node.items[Number(step)])) };
  const others = node.entries.filter(({ key }) => key !== step);
  const old = node.entries.find(({ key }) => key === step)?.value;
  return { ...node, entries: [...others, ...placed(old).map((value) => ({ key: String(step), value }))] };
}

/** An element as a reader of XML sees it: its attributes, its text, and its children by their names. */
function xmlMeaningOf(node: Node): unknown {
  const entries = node.kind === "map" ? node.entries : [{ key: "+content", value: node }];
  const parts = entries.flatMap(({ key, value }) =>
    (value.kind === "list" ? value.items : [value]).map((item) => ({ key, item })),
  );
  // White space beside elements only lays them out.
  const hasChildren = parts.some(({ key }) => !key.startsWith("+"));
  const fields = parts.flatMap(({ key, item }): [string, unknown][] => {
    if (!key.startsWith("+") || !isScalar(item)) return [[key, xmlMeaningOf(item)]];
    const whole = item.style?.spelling ?? item.text;
    const text = key === "+content" && hasChildren ? whole.replace(/[ \t\r\n]+/g, "") : whole;
    return key === "+content" && text === "" ? [] : [[key, text]];
  });
  return fields.sort(([first], [second]) => first.localeCompare(second));
}

/** Data as a program sees it: an empty table is no value, and where keys repeat, one line is a list of one. */
function meaningOf(node: Node, from: FormatName): unknown {
  if (from === "xml") return xmlMeaningOf(node);
  if (isScalar(node)) return `${node.kind} ${node.kind === "float" ? Number(node.text) : node.text}`;
  if (node.kind === "list") {
    const items = node.items.map((item) => meaningOf(item, from));
    return formats[from].traits.repeatsKeys && items.length === 1 && typeof items[0] === "string" ? items[0] : items;
  }
  const fields = node.entries
    .map(({ key, value }) => [key, meaningOf(value, from)] as const)
    .filter(([, value]) => value);
  const [only, other] = fields;
  if (!only || (only[0] === OWN_VALUE && !other)) return only?.[1];
  // git takes the spelling of a name from its first line, which an edit may remove.
  const spell = (key: string): string => (from === "gitconfig" ? key.toLowerCase() : key);
  return { fields: fields.map(([key, value]) => JSON.stringify([spell(key), value])).sort() };
}

function marksIn(texts: readonly string[]): string[] {
  return texts.flatMap((text) => /note\d+\./.exec(text) ?? []);
}

/** The same-line comments of the items of lists, each with its item's value. */
function itemComments(root: Node): Map<string, string> {
  const items = pathsOf(root).flatMap((path) => (typeof path.at(-1) === "number" && descend(root, path)) || []);
  return new Map(
    items
      .filter(isScalar)
      .flatMap(({ text, comments }) => marksIn([comments?.inline?.text ?? ""]).map((mark) => [mark, text])),
  );
}

function batchKeepsAll(from: FormatName): IRawProperty<unknown> {
  return fc.property(textsOf(from), fc.array(stepsOf(from), { minLength: 1, maxLength: 3 }), (text, batch) => {
    const root = treeOf(text, from);
    const operations: Operation[] = [];
    const mayGo = new Set<string>();
    let model = root;
    for (const step of batch) {
      const operation = operationOf(step, model, from);
      if (!operation) continue;
      const old = operation.type === "insert" ? undefined : descend(model, operation.path);
      const isKept = step.action === "rotate" || step.action === "change";
      for (const mark of old && !isKept ? marksIn(allComments(old).map((comment) => comment.text)) : [])
        mayGo.add(mark);
      const items =
        old?.kind === "list" && step.action === "rotate"
          ? [...old.items.slice(1), ...old.items.slice(0, 1)]
          : undefined;
      model = modelAfter(
        model,
        items ? { type: "set", path: operation.path, value: { ...old, kind: "list", items } } : operation,
      );
      operations.push(operation);
    }
    if (operations.length === 0) return;
    const { source, diagnostics } = formats[from].apply(text, operations, { hints: true });
    const context = `${text}\n${JSON.stringify(operations)}\n${source?.text ?? diagnostics.map((found) => formatDiagnostic(found)).join("\n")}`;
    if (!source) return void editTally.refused.push(context);
    editTally.made++;

    const edited = treeOf(source.text, from);
    deepStrictEqual(meaningOf(edited, from), meaningOf(model, from), context);
    const isReported = diagnostics.some(({ code }) => code === "comments-dropped");
    for (const mark of text.match(/note\d+\./g) ?? []) {
      ok(source.text.includes(mark) || (isReported && mayGo.has(mark)), `${mark} is lost from:\n${context}`);
    }
    if (batch.some(({ action }) => action === "change" || action === "replace")) return;
    const before = itemComments(root);
    for (const [mark, value] of itemComments(edited)) {
      ok((before.get(mark) ?? value) === value, `${mark} is beside another item:\n${context}`);
    }
  }) as IRawProperty<unknown>;
}

const TIG_EDITS: readonly (readonly [path: string, value: string])[] = [
  ["tig.tab-size", "6"],
  ["tig.mouse", "yes"],
  ["tig.bind.main.F", "view-refs"],
  ["tig.bind.generic.a", "!git log"],
  ["tig.color.cursor", "red green"],
  ["tig.color.diff.date", "cyan default bold"],
];

/** A tigrc holds only tig's settings, so its batches are made of those. */
function tigBatchKeepsAll(): IRawProperty<unknown> {
  const batches = fc.uniqueArray(fc.tuple(fc.constantFrom(...TIG_EDITS), fc.boolean()), {
    minLength: 1,
    selector: ([[path]]) => path,
  });
  return fc.property(textsOf("tigrc"), batches, (text, batch) => {
    const root = treeOf(text, "tigrc");
    const operations = batch.map(([[path, value], removes]): Operation => {
      const keys = path.split(".");
      return removes && descend(root, keys)
        ? { type: "remove", path: keys }
        : { type: "set", path: keys, value: { kind: /^\d/.test(value) ? "integer" : "string", text: value } };
    });
    const { source, diagnostics } = formats.tigrc.apply(text, operations);
    const context = `${text}\n${JSON.stringify(operations)}\n${source?.text ?? diagnostics.at(-1)?.message}`;
    if (!source) return void editTally.refused.push(context);
    editTally.made++;
    const edited = treeOf(source.text, "tigrc");
    for (const operation of operations) {
      const found = descend(edited, operation.path);
      deepStrictEqual(
        found && meaningOf(found, "tigrc"),
        operation.type === "set" ? meaningOf(operation.value, "tigrc") : undefined,
        context,
      );
    }
    const commentLines = (config: string): number => config.match(/^# note/gm)?.length ?? 0;
    ok(commentLines(source.text) >= commentLines(text), context);
  }) as IRawProperty<unknown>;
}

const CLAIM = "a batch of edits changes only what it names, and keeps each comment";
const TREE_FORMATS: readonly FormatName[] = [
  "json",
  "jsonc",
  "json5",
  "yaml",
  "toml",
  "pom",
  "gitconfig",
  "ini",
  "xml",
];

export const EDIT_PROPERTIES: ReadonlyMap<string, IRawProperty<unknown>> = new Map([
  ...TREE_FORMATS.map((name) => [`${name}: ${CLAIM}`, batchKeepsAll(name)] as const),
  [`tigrc: ${CLAIM}`, tigBatchKeepsAll()],
]);
