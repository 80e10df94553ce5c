import { ConfigError, type Format } from "@confshift/core";
import {
  type EditText,
  type Parse,
  plainEditor,
  plainParser,
  plainStringifier,
  type Reader,
  refuse,
  type Stringify,
} from "@confshift/core/format";
import { ini } from "./format.js";
import { readUnknownData } from "./plain-dialect/read.js";

export interface DialectOption {
  /** From `iniDialect`. It is a value, so that a program that names no dialect bundles none. */
  dialect?: Format;
}

function checkedDialect({ dialect }: DialectOption): Format | undefined {
  if (dialect === undefined || typeof dialect?.parse === "function") return dialect;
  return refuse("usage", 'the option `dialect` takes what iniDialect gives, such as iniDialect("python")');
}

export function chosenFormat(options: DialectOption): Format {
  return checkedDialect(options) ?? ini;
}

/** A reader that uses the option `dialect`, and `otherwise` without it. */
export function dialectReader(otherwise: Reader): Reader<DialectOption> {
  return (source, report, options) => {
    const result = checkedDialect(options)?.parse(source, options);
    if (!result) return otherwise(source, report, options);
    if (!result.document) throw new ConfigError(result.diagnostics);
    report.addAll(result.diagnostics);
    return result.document;
  };
}

// The marks let a bundler leave out the functions that a program does not import.
export const parse: Parse<DialectOption> = /* @__PURE__ */ plainParser(/* @__PURE__ */ dialectReader(readUnknownData));
export const stringify: Stringify<DialectOption> = /* @__PURE__ */ plainStringifier(chosenFormat);
export const edit: EditText<DialectOption> = /* @__PURE__ */ plainEditor(chosenFormat);
