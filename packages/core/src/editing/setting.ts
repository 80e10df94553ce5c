import { option } from "../diagnostics/advice.js";
import { refuse } from "../diagnostics/diagnostic.js";
import { Report } from "../diagnostics/report.js";
import { isSecretAt } from "../diagnostics/secrets.js";
import type { Format } from "../format-types.js";
import { compareTrees } from "../model/compare.js";
import { formatPath, type Path } from "../model/format-path.js";
import { descend } from "../model/path.js";
import { childrenOf, isFilled, isScalar, mapNode, type Node } from "../model/tree.js";
import { outermost } from "../selecting/deep.js";
import { itemsOf, type Match, ownValueKeyOf, ownValueOf, standsOnce } from "../selecting/items.js";
import { knownMapOf } from "../selecting/known-maps.js";
import { depthFound, refuseNotFound } from "../selecting/missing.js";
import { hasSelector, type Pattern, toPattern } from "../selecting/pattern.js";
import { expandPattern } from "../selecting/select.js";
import { endsInDoubt } from "./draft.js";
import type { Recorder } from "./recorder.js";
import { reportGroups, reportLikelySlip } from "./slips.js";
import { addMissingItems, refuseLostItem } from "./upsert.js";

/** What lets a script set a value twice. */
export interface Conditions {
  /** Change only the values that exist, and add items only to the lists that do. */
  readonly ifPresent?: boolean;
  /** Add only the keys that are missing, and an item only to a list that lacks its value. */
  readonly ifMissing?: boolean;
  /** Add the item that a selector such as `[name=web]` does not find. */
  readonly upsert?: boolean;
}

/** Where a value is about to go. `node` is the value that it replaces. */
export interface Destination extends Match {
  readonly root: Node;
  /** The file's program is known to want a string here. */
  readonly wantsString: boolean;
  /** No message may repeat the value. */
  readonly isSecret: boolean;
  /** Hears what there is to say about the value. It is passed on if the value is set. */
  readonly report: Report;
}

export interface Setting extends Conditions {
  readonly type: "set" | "insert";
  readonly path: Path | string;
  readonly value: Node | ((destination: Destination) => Node);
}

function isSameValue(old: Node | undefined, value: Node): boolean {
  if (!old) return false;
  return isScalar(old) && isScalar(value) ? old.text === value.text : compareTrees(old, value).length === 0;
}

/** Carries out the requests that set or insert a value. */
export class Setter {
  constructor(
    private readonly format: Format,
    private readonly recorder: Recorder,
    private readonly report: Report,
    private readonly marksValues: boolean,
  ) {}

  write(request: Setting): void {
    const { format, recorder, report } = this;
    const { type, path, ifPresent, ifMissing, upsert } = request;
    if (ifPresent && (ifMissing || upsert)) {
      const advice = [option("ifPresent"), " does not go with ", option(ifMissing ? "ifMissing" : "upsert")];
      refuse("usage", "an edit cannot both add a value and change only what exists", undefined, advice);
    }
    const pattern = toPattern(path);
    const operationCount = recorder.operations.length;
    if (upsert) addMissingItems(pattern, format, recorder, report, (place, value) => this.set(place, value));
    const hasMadeItems = recorder.operations.length > operationCount;
    const found = expandPattern(format, recorder.root, pattern, { ifPresent, forEdit: true, index: recorder.index });
    if (found.length === 0 && !ifPresent)
      refuseNotFound(`nothing matches ${path}`, recorder.root, "the list or map is empty");
    // `[**]` may find a value inside another, which is gone once that one is replaced.
    const matches = type === "set" && hasSelector(pattern, "deep") ? outermost(found) : found;
    const added = ifPresent || type === "insert" ? [] : matches.filter(({ node }) => !node);
    if (!ifMissing && !upsert && added.length < matches.length) this.reportAdded(added, matches.length);
    if (!ifMissing) reportGroups(matches, report);
    // An insertion renumbers the items after it.
    for (const match of type === "insert" ? matches.toReversed() : matches) {
      // An item that was just made has no place in the text, and counts as missing.
      const isMade = hasMadeItems && !match.node?.span;
      this.writeAt(
        match,
        isMade ? { ...request, ifMissing: false } : request,
        match === added[0] ? pattern : undefined,
      );
    }
    if (hasMadeItems) refuseLostItem(pattern, format, recorder);
  }

  /** Where some of the matches have the key, a user may expect a change to those alone. */
  private reportAdded(added: readonly Match[], total: number): void {
    const [first] = added;
    if (!first) return;
    const { root } = this.recorder;
    const others =
      added.length > 1 ? `, and to ${added.length - 1} more of the ${total} matches that had none` : ", which had none";
    const depth = Math.min(depthFound(root, first.path), first.path.length - 1);
    const holder = first.path.slice(0, depth);
    const message = `${formatPath(first.path.slice(depth))} is also added to ${formatPath(holder)}${others}`;
    const suggestion = [option("ifPresent", true), " changes only what exists"];
    this.report.warn("wider-change", message, descend(root, holder)?.span, { suggestion, frameless: true });
  }

  /** With `doubted`, the pattern that found the match is examined for a slip. */
  private writeAt(found: Match, request: Setting, doubted: Pattern | undefined): void {
    const { format, recorder } = this;
    const { root } = recorder;
    const inserts = request.type === "insert" && !(found.isOnlyItem && !found.node);
    const place = inserts
      ? { path: found.isOnlyItem ? [...found.path, 0] : found.path, node: undefined }
      : this.targetOf(found, request);
    const holder = place.path.slice(0, -1);
    const lists = found.lists ?? (inserts ? [{ path: holder, node: descend(root, holder) }] : []);
    const list = lists.at(-1);
    if (request.ifPresent && !(list ?? place).node) return;

    const report = new Report();
    const value = this.valueAt(place, request, report);
    const exists = place.node !== undefined && (!!format.traits.ownText || !this.goesBesideSection(place, value));
    const inside = place.path.slice((list?.path.length ?? 0) + 1);
    if (request.ifMissing && (exists || lists.some((each) => this.holds(each, inside, value)))) return;
    if (request.ifPresent && !list && !exists) return;
    if (isScalar(value) && this.isSecret(place, request)) this.report.hide(value.text);
    if (doubted) reportLikelySlip({ format, root, path: place.path, pattern: doubted, value }, this.report);
    this.report.addAll(report.diagnostics);
    let { path } = place;
    if (inserts) recorder.add({ type: "insert", path, value });
    else if (value !== place.node) path = this.set(place, value);
    else if (endsInDoubt(value)) path = this.set(place, { ...value, style: undefined });
    if (this.marksValues) recorder.mark(path);
  }

  /** A list or map that is set in the place of an element takes its attributes' place too. */
  private targetOf(found: Match, request: Setting): Match {
    const own = ownValueOf(found, this.format);
    if (own === found || !this.format.traits.ownText) return own;
    return isScalar(this.valueAt(own, request, new Report())) ? own : found;
  }

  private valueAt(place: Match, request: Setting, report: Report): Node {
    const { value } = request;
    if (typeof value !== "function") return value;
    const { root } = this.recorder;
    const wantsString = !place.node && knownMapOf(this.format, root, place.path)?.holdsStrings === true;
    return value({ ...place, root, wantsString, isSecret: this.isSecret(place, request), report });
  }

  /** A selector may name the secret, as in `env[name=DB_PASSWORD].value`. */
  private isSecret({ path }: Match, request: Setting): boolean {
    return isSecretAt([...path, String(request.path)], this.format);
  }

  /** Whether an item of the list has `value` already, at `path` inside it. */
  private holds(list: Match, path: Path, value: Node): boolean {
    const items = list.node && standsOnce(this.format, list) ? [list.node] : (itemsOf(list.node, this.format) ?? []);

    return items.some((node) => isSameValue(ownValueOf({ path, node: descend(node, path) }, this.format).node, value));
  }

  /** Where a name can be both a value and a section, giving it the one leaves the other. */
  private goesBesideSection({ path, node }: Match, value: Node): boolean {
    if (path.length === 0 || node?.kind !== "map" || !isFilled(node) || !isScalar(value)) return false;
    return this.format.traits.ownText?.fitsIn(node) ?? ownValueKeyOf(this.format) !== undefined;
  }

  /** Gives the path at which the value then stands. */
  private set(place: Match, value: Node): Path {
    const { path, node: old } = place;
    const ownKey = ownValueKeyOf(this.format);
    if (ownKey !== undefined && this.goesBesideSection(place, value)) {
      const message = "this is a section; it keeps its keys, and the value is added under the same name";
      if (!this.format.traits.ownText) this.report.warn("wider-change", message, old?.span, { path });
      return this.set({ path: [...path, ownKey], node: undefined }, value);
    }
    if (ownKey !== undefined && !old) this.makeRoomBesideValue(path, ownKey);
    if (old?.tag && !value.tag && old.kind !== value.kind) {
      this.report.warn("wider-change", `the tag ${old.tag} goes with the old value`, old.span, { path });
    }
    const resets = this.resetsBefore(place, value);
    if (old && resets > 0) return this.setAfterResets(path, old, resets, value);
    this.recorder.add({ type: "set", path, value });
    return path;
  }

  private makeRoomBesideValue(path: Path, ownKey: string): void {
    const depth = depthFound(this.recorder.root, path);
    const holder = path.slice(0, depth);
    const blocker = depth > 0 ? descend(this.recorder.root, holder) : undefined;
    if (blocker && isScalar(blocker) && blocker.kind !== "null" && typeof path[depth] === "string") {
      const isEmptyElement = this.format.traits.ownText && blocker.text === "";
      this.recorder.add({
        type: "set",
        path: holder,
        value: mapNode(isEmptyElement ? [] : [{ key: ownKey, value: blocker }]),
      });
    }
  }

  /** How many of a key's first values stay, since the last of them clears what other files gave the key. */
  private resetsBefore({ path, node, isOnlyItem }: Match, value: Node): number {
    const { isReset } = this.format.traits;
    if (!isReset || !node || isOnlyItem || typeof path.at(-1) !== "string" || !isScalar(value)) return 0;
    if (isReset(path, value.text)) return 0;
    const items = node.kind === "list" ? node.items : [node];
    return items.findLastIndex((item) => isScalar(item) && isReset(path, item.text)) + 1;
  }

  private setAfterResets(path: Path, old: Node, kept: number, value: Node): Path {
    const replaced = childrenOf(old).slice(kept);
    if (replaced.length > 1) {
      const message = `the last ${replaced.length} values of this repeated key are replaced by a single one`;
      this.report.warn("wider-change", message, replaced[0]?.span, { path });
    }
    for (let index = kept + replaced.length - 1; index > kept; index--) {
      this.recorder.add({ type: "remove", path: [...path, index] });
    }
    this.recorder.add({ type: "set", path: [...path, kept], value });
    return [...path, kept];
  }
}
