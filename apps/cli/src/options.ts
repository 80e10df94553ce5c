import { dialectOfFile, type FormatName, formatOfFile, type ReadOptions } from "@confshift/convert";
import type { LossPolicy, StringifyOptions } from "@confshift/core";
import { refuse } from "@confshift/core/format";
import type { Flags, GlobalFlags } from "./command.js";
import type { Files } from "./files/files.js";
import type { Destination } from "./files/output.js";
import type { PluginFlags } from "./plugins.js";

const WIDEST_INDENT = 16;

export const INPUT_OPTIONS = {
  from: { type: "format", describe: "Input format; detected from the name or content" },
  encoding: { type: "string", describe: "Input encoding, such as shift_jis; detected by default" },
  "yaml-version": { choices: ["1.1", "1.2"], describe: "How YAML is read; 1.1 takes yes and no for booleans" },
  stream: { type: "boolean", describe: "Take JSON as one value a line, and write a list at the root as documents" },
} as const;

export const READ_OPTIONS = {
  ...INPUT_OPTIONS,
  types: {
    choices: ["safe", "full", "none"],
    describe: "How bare text in POM, tigrc, git config and INI is typed; safe by default",
  },
  "follow-includes": { type: "boolean", describe: "Read the files that source, include and includeIf name" },
} as const;

export const WRITE_OPTIONS = {
  to: { type: "format", describe: "Output format" },
  strict: { type: "boolean", conflicts: ["lossy"], describe: "Refuse any loss, of comments too" },
  lossy: { type: "boolean", describe: "Leave out what cannot be written, with a warning" },
  hints: {
    type: "boolean",
    isOnByDefault: true,
    describe: "Write hint comments (the default); --no-hints leaves them out",
  },
  indent: { type: "string", describe: "Spaces for each level of JSON, YAML, TOML and git config" },
} as const;

export const EDIT_OPTIONS = {
  "dry-run": { type: "boolean", describe: "Print the change as a unified diff, and write nothing" },
} as const;

export const OUTPUT_OPTIONS = {
  output: { alias: "o", type: "string", describe: "Write to this file; its name gives the format" },
  force: { type: "boolean", describe: "Replace an existing output file" },
} as const;

type InputFlags = Flags<typeof INPUT_OPTIONS> & PluginFlags;
type ReadFlags = Flags<typeof READ_OPTIONS> & PluginFlags;
type WriteFlags = Flags<typeof WRITE_OPTIONS> & Pick<InputFlags, "stream">;

export function inputOptions(flags: InputFlags): Pick<ReadOptions, "from" | "plugins" | "yamlVersion" | "stream"> {
  return { from: flags.from, plugins: flags.plugins, yamlVersion: flags["yaml-version"], stream: flags.stream };
}

export function readOptions(flags: ReadFlags, files: Files): ReadOptions {
  return {
    types: flags.types,
    includes: flags["follow-includes"] ? files.includeHost() : undefined,
    ...inputOptions(flags),
  };
}

export function writeOptions({
  strict,
  lossy,
  hints,
  indent,
  stream,
  allow,
}: WriteFlags & Pick<GlobalFlags, "allow">): StringifyOptions {
  if (indent !== undefined && !(/^\d+$/.test(indent) && Number(indent) <= WIDEST_INDENT)) {
    refuse("usage", `--indent takes a number from 0 to ${WIDEST_INDENT}`);
  }
  const loss: LossPolicy = strict ? "strict" : lossy ? "lossy" : "default";
  return { loss, allow, hints, stream, indent: indent === undefined ? undefined : Number(indent) };
}

/** From `--to`, or else from the output's name. */
export function outputFormat({ to, output, plugins }: Destination): FormatName | undefined {
  if (output === undefined) return to;
  const format = to ?? formatOfFile(output, plugins);
  return (format === formatOfFile(output, plugins) && dialectOfFile(output, plugins)) || format;
}
