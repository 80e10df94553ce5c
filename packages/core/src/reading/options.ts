import { refuse } from "../diagnostics/diagnostic.js";
import type { ParseOptions } from "../format-types.js";

/** The values that an option may have, or their type. */
const RULES: Readonly<Record<string, string | readonly string[]>> = {
  loss: ["default", "strict", "lossy"],
  types: ["safe", "full", "none"],
  name: "string",
  encoding: "string",
  lockSuffix: "string",
  comment: "string",
  nest: "boolean",
  cwd: "string",
  env: "object",
  onDiagnostic: "function",
};

/**
 * The options that a program in plain JavaScript passed, once the common ones are known to be sound. Null stands for
 * none, and so does anything that is no object, such as the index that `texts.map(parse)` passes.
 */
export function checkedOptions<Options extends object>(options: Options | undefined): Options {
  const checked: Record<string, unknown> = {};
  // `for in` also sees the options that an object inherits.
  for (const name in typeof options === "object" ? options : undefined) {
    const value: unknown = options?.[name as keyof Options];
    if (value === null || value === undefined) continue;
    const rule = Object.hasOwn(RULES, name) ? RULES[name] : undefined;
    if (typeof rule === "string" ? typeof value !== rule : rule && !rule.includes(value as string)) {
      refuse(
        "usage",
        `the option ${name} takes ${typeof rule === "string" ? `the type ${rule}` : `one of "${rule?.join('", "')}"`}`,
      );
    }
    checked[name] = value;
  }
  const host = Object(checked.includes) as Record<string, unknown>;
  if (checked.includes && (typeof host.read !== "function" || typeof host.realPath !== "function")) {
    refuse("usage", "the option includes takes a host with the functions read and realPath");
  }
  if (!Array.isArray(checked.allow ?? [])) refuse("usage", "the option allow takes an array of codes");
  return checked as Options;
}

/** The options for reading a file as it is written: by itself, and whatever a conversion would lose. */
export function asWritten(options: ParseOptions): ParseOptions {
  return Object.assign({}, options, { includes: undefined, types: undefined, loss: undefined });
}
