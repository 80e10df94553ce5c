import { type EditFile, fileEditor, fileParser, type ParseFile } from "@confshift/core/node";
import { read } from "./format.js";
import { chosenFormat, type DialectOption, dialectReader } from "./plain.js";

export type { EditFileOptions, FilePath, ParseFileOptions } from "@confshift/core/node";

/** The file's name chooses the dialect, unless the option `dialect` does. */
export const parseFile: ParseFile<DialectOption> = /* @__PURE__ */ fileParser(/* @__PURE__ */ dialectReader(read));
export const editFile: EditFile<DialectOption> = /* @__PURE__ */ fileEditor(chosenFormat);
