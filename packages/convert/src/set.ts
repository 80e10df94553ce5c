import type { EditResult, Format, Node, Operation, Path } from "@confshift/core";
import { option, Report, refuse } from "@confshift/core/format";
import { type EditRequest, operationsFor } from "@confshift/core/internal";
import { withComment } from "./comment.js";
import { editInput, type Input, type ReadOptions } from "./input.js";
import { warnOfNewFindings } from "./tig-tree.js";
import { valueFor } from "./value-for.js";
import type { ValueType } from "./value-text.js";

export interface EditOptions extends Omit<ReadOptions, "types" | "loss" | "allow" | "includes"> {}

export interface SetOptions extends EditOptions {
  /** How the text of the value is read. */
  type?: ValueType;
  /** Put the value before the item at the path's index, not in its place. */
  insert?: boolean;
  /** Change only the values that exist, and add items only to the lists that do. */
  ifPresent?: boolean;
  /** Add only the keys that are missing, and an item only to a list that lacks its value. */
  ifMissing?: boolean;
  /** Add the item that a selector such as `[name=web]` does not find. */
  upsert?: boolean;
  /** Put this comment above each key that is set, unless it stands there already. */
  comment?: string;
}

export interface UnsetOptions extends EditOptions {
  /** A path that finds nothing is no error. */
  ifPresent?: boolean;
}

type Requests<Options> = (options: Options, format: Format) => EditRequest[];

function edit<Options extends EditOptions & Pick<SetOptions, "comment">>(
  input: Input,
  given: Options | undefined,
  requests: Requests<Options>,
): EditResult {
  return editInput(input, given, ({ source: original, format }, options) => {
    const own = new Report();
    const { comment } = options;
    const setPaths: Path[] = [];
    const onSet = comment === undefined ? undefined : (path: Path): void => void setPaths.push(path);
    const operations = (root: Node): Operation[] => operationsFor(format, root, requests(options, format), own, onSet);
    const { source, diagnostics } = format.apply(original, operations, options);
    own.addAll(diagnostics);
    if (source) warnOfNewFindings({ source: original, format }, source, own, options);
    const commented =
      source && comment?.trim() && setPaths.length > 0
        ? own.attempt(() => withComment(format, source, setPaths, comment, options, own))
        : source;
    return { source: commented, diagnostics: own.diagnostics };
  });
}

/** As `set`, for several paths in order. All of the values are set, or none. */
export function setAll(
  input: Input,
  pairs: readonly (readonly [path: Path | string, text: string])[],
  options?: SetOptions,
): EditResult {
  return edit(input, options, (checked, format) => {
    const { insert, ifPresent, ifMissing, upsert } = checked;
    if (!Array.isArray(pairs) || !pairs.every((pair) => typeof pair?.[1] === "string")) {
      refuse("usage", "each path needs its value as text", undefined, [
        option("type", "json"),
        " reads a list or map from text",
      ]);
    }
    return pairs.map(([path, text]) => ({
      type: insert ? "insert" : "set",
      path,
      ifPresent,
      ifMissing,
      upsert,
      value: (destination) => valueFor(text, destination, format, checked),
    }));
  });
}

/**
 * Sets the value at every place that `path` stands for, and leaves every other byte as it is. Without a `type`, the
 * text takes the type of the value that it replaces or of its siblings, where it can.
 */
export function set(input: Input, path: Path | string, text: string, options?: SetOptions): EditResult {
  return setAll(input, [[path, text]], options);
}

/** As `unset`, for several paths. Each speaks of the input as it is, so no index shifts on the way. */
export function unsetAll(input: Input, paths: readonly (Path | string)[], options?: UnsetOptions): EditResult {
  return edit(input, options, ({ ifPresent }) => {
    if (!Array.isArray(paths)) refuse("usage", "the paths must be an array");
    return paths.map((path) => ({ type: "remove", path, ifPresent }));
  });
}

/** Removes the keys or items that `path` stands for, and leaves every other byte as it is. */
export function unset(input: Input, path: Path | string, options?: UnsetOptions): EditResult {
  return unsetAll(input, [path], options);
}
