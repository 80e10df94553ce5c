import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { Report } from "../diagnostics/report.js";
import type { EditResult, ParseOptions } from "../format-types.js";
import type { Data } from "../model/plain-data.js";
import { applyEdits, type Editor, editArguments, type PlainEditOptions } from "../plain/edit.js";
import { dataOf, type Reader, unwrap } from "../plain/parse.js";
import { chooseFormat, type FormatChoice } from "../plain/stringify.js";
import { checkedOptions } from "../reading/options.js";
import type { Source } from "../text/source.js";
import { type FilePath, toFilePath } from "./files.js";
import { FileReader, type ReadFileOptions } from "./reader.js";
import { type UpdateOptions, updateLocked } from "./update.js";

export type ParseFileOptions = Omit<ParseOptions, "name"> & ReadFileOptions;

export type EditFileOptions = Omit<PlainEditOptions, "name"> & ReadFileOptions & Pick<UpdateOptions, "create">;

/**
 * Reads a file as plain data. `Value` is taken on trust; `@confshift/schema` checks it.
 * @throws ConfigError
 */
export type ParseFile<Options = unknown> = <Value = Data>(
  path: FilePath,
  options?: ParseFileOptions & Options,
) => Value;

/** Edits a file under its lock, and says whether the text has changed. */
export type EditFile<Options = unknown> = Editor<FilePath, boolean, EditFileOptions & Options>;

function readerFor(report: Report, { encoding }: ReadFileOptions): FileReader {
  return new FileReader({ encoding, onDiagnostic: (diagnostic) => report.add(diagnostic) });
}

export function fileParser<Options = unknown>(read: Reader<Options>): ParseFile<Options> {
  return <Value>(path: FilePath, given?: ParseFileOptions & Options): Value => {
    const options = checkedOptions(given);
    const report = new Report(options);
    const document = report.attempt(() => read(readerFor(report, options).read(toFilePath(path)), report, options));
    return dataOf(document, report, options) as Value;
  };
}

/** The lock is taken before the file is read, so where `choice` is a function, only `lockSuffixOf` can name it. */
export function fileEditor<Options = unknown>(
  choice: FormatChoice<Options>,
  lockSuffixOf?: (path: string, options: ReadFileOptions & Options) => string | undefined,
): EditFile<Options> {
  return (path: FilePath, ...given: unknown[]): boolean => {
    const [edits, options] = editArguments<EditFileOptions & Options>(given);
    const name = toFilePath(path);
    const report = new Report(options);
    const edit = (source: Source): EditResult => ({
      source: applyEdits(chooseFormat<Options>(choice, options, source), source, edits, options, report),
      diagnostics: report.diagnostics,
    });
    const lockSuffix = typeof choice === "function" ? lockSuffixOf?.(name, options) : choice.traits.lockSuffix;
    const saving = { create: options.create, lockSuffix };
    const { source, diagnostics, isChanged } = updateLocked(name, readerFor(report, options), edit, saving);
    if (isChanged && edits[0]?.isImplied && !options.onDiagnostic) {
      // A key has left a file, and no listener would hear of it. `emitWarning` would be too late for a script that exits.
      const { message, suggestion: detail } = diagnostics.at(-1) as Diagnostic;
      process.emit("warning", Object.assign(new Error(`${name}: ${message}`), { name: "Warning", detail }));
    }
    return unwrap(source && isChanged, diagnostics, options);
  };
}
