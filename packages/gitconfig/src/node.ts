import { type EditFile, fileEditor, fileParser, type ParseFile } from "@confshift/core/node";
import { gitconfig } from "./format.js";
import { readData } from "./read.js";

export type { EditFileOptions, FilePath, ParseFileOptions } from "@confshift/core/node";
export { type LoadGitConfigOptions, loadGitConfig } from "./node/load.js";

export const parseFile: ParseFile = /* @__PURE__ */ fileParser<unknown>(readData);
export const editFile: EditFile = /* @__PURE__ */ fileEditor(gitconfig);
