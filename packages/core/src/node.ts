export { type FilePath, includeHost, readSource, updateFile } from "./node/files.js";
export {
  type EditFile,
  type EditFileOptions,
  fileEditor,
  fileParser,
  type ParseFile,
  type ParseFileOptions,
} from "./node/plain-files.js";
export type { HostOptions, ReadFileOptions } from "./node/reader.js";
export type { UpdateOptions, UpdateResult } from "./node/update.js";
