import { type Diagnostic, refuse } from "./diagnostics/diagnostic.js";
import { type LossOptions, Report } from "./diagnostics/report.js";
import { markAsSecret } from "./diagnostics/secrets.js";
import { alignTrees } from "./editing/align.js";
import type { Draft } from "./editing/draft.js";
import { editSource } from "./editing/edit-source.js";
import type { Operation } from "./editing/operation.js";
import type { FormatDefinition } from "./format-definition.js";
import type { EditOptions, EditResult, Format } from "./format-types.js";
import { withCheckedTree } from "./model/check-tree.js";
import { respellPath, toPath } from "./model/path.js";
import type { Node } from "./model/tree.js";
import { type Input, toSource } from "./reading/input.js";
import { checkedOptions } from "./reading/options.js";
import type { Source } from "./text/source.js";

/** Programs in plain JavaScript may pass anything. */
function checkedNode(node: Node, role: string): Node {
  return typeof node?.kind === "string"
    ? node
    : refuse("usage", `${role} must be a node of the tree; fromJS makes one`);
}

function checkedOperations(operations: readonly Operation[]): readonly Operation[] {
  if (!Array.isArray(operations)) refuse("usage", "the operations must be an array");
  for (const operation of operations as readonly Operation[]) {
    if (operation?.type === "set" || operation?.type === "insert") checkedNode(operation.value, "an operation's value");
    else if (operation?.type !== "remove") refuse("usage", 'an operation\'s type is "set", "insert" or "remove"');
  }
  return operations;
}

/** Runs one call under its loss policy. Whatever is wrong, with the options too, becomes a diagnostic. */
function run<Options extends LossOptions, Result>(
  given: Options | undefined,
  work: (options: Options, report: Report) => Result,
): [Result | undefined, Diagnostic[]] {
  const checking = new Report();
  const options = checking.attempt(() => checkedOptions(given));
  const report = options ? new Report(options) : checking;
  return [options && report.attempt(() => work(options, report)), report.diagnostics];
}

/** Gives a definition the behaviour that all formats share: limits, the loss policy and checked edits. */
export function defineFormat(definition: FormatDefinition): Format {
  if (
    typeof definition?.name !== "string" ||
    typeof definition.read !== "function" ||
    typeof definition.write !== "function"
  ) {
    refuse("usage", "a format needs a name, and the functions read and write");
  }
  const { name, title = name, extension = name, untyped = false, traits = {} } = definition;
  const { fileNames = new RegExp(`\\.${extension.replace(/\W/g, "\\$&")}$`, "i"), resolvePath = respellPath } =
    definition;
  let dialects: readonly Format[] | undefined;
  const open = (input: Input, report: Report, fileName: string | undefined): Source => {
    const source = toSource(input, report, fileName);
    if (traits.holdsSecrets) markAsSecret(source);
    return source;
  };
  const edit = (input: Input, work: (draft: Draft) => void, given: EditOptions | undefined): EditResult => {
    const [source, diagnostics] = run(given, (options, report) =>
      editSource(definition, open(input, report, options.name), work, report, options),
    );
    return { source, diagnostics };
  };
  return {
    name,
    title,
    fileNames,
    extension,
    untyped,
    // Few runs need a dialect, so they are made on first use.
    dialects: () => (dialects ??= definition.dialects?.() ?? []),
    traits,
    resolvePath: (root, path) => withCheckedTree(root, () => resolvePath(root, toPath(path))),
    parse(input, given) {
      const [document, diagnostics] = run(given, (options, report) =>
        definition.read(open(input, report, options.name), report, options),
      );
      return { document, diagnostics };
    },
    stringify(document, given) {
      const [text, diagnostics] = run(given, (options, report) =>
        withCheckedTree(document?.root, () => definition.write(document, report, options)),
      );
      return { text, diagnostics };
    },
    apply(input, operations, options) {
      const work = (draft: Draft): void => {
        const batch = typeof operations === "function" ? operations(draft.original) : operations;
        for (const operation of checkedOperations(batch)) draft.apply(operation);
      };
      return edit(input, work, options);
    },
    edit(input, update, options) {
      const work = (draft: Draft): void => {
        if (typeof update !== "function") refuse("usage", "edit takes a function from the old tree to the new one");
        draft.applyAligned(alignTrees(draft.original, checkedNode(update(draft.original), "the new tree")));
      };
      return edit(input, work, options);
    },
  };
}
