import type { Format } from "@confshift/core";
import { excerpt, refuse } from "@confshift/core/format";
import { didYouMean, nearestNames } from "@confshift/core/internal";
import { BUILT_IN, type FormatName } from "./list.js";

export type { BaseFormatName, FormatName } from "./list.js";

/** What the options `from` and `to` take. */
export type FormatChoice = FormatName | Format;

export interface PluginOptions {
  /** Further formats, which are then known by their names and their files. They go before the built-in ones. */
  plugins?: readonly Format[];
}

function isFormat(value: unknown): value is Format {
  const { name, fileNames, traits, parse, stringify, apply } = Object(value) as Partial<Format>;
  const hasMethods = [parse, stringify, apply].every((method) => typeof method === "function");
  return hasMethods && typeof name === "string" && typeof fileNames?.test === "function" && traits !== undefined;
}

export function checkedPlugins(plugins: readonly Format[] | undefined): readonly Format[] {
  if (plugins === undefined || (Array.isArray(plugins) && plugins.every(isFormat))) return plugins ?? [];
  return refuse("usage", "the plug-ins must be an array of formats, as defineFormat gives them");
}

const BUILT_IN_FORMATS: readonly Format[] = /* @__PURE__ */ Object.values(BUILT_IN);

export function baseFormats(plugins?: readonly Format[]): readonly Format[] {
  return checkedPlugins(plugins).concat(BUILT_IN_FORMATS);
}

/** The formats, and then their dialects. */
export function allFormats(plugins?: readonly Format[]): Format[] {
  const bases = baseFormats(plugins);
  return [...bases, ...bases.flatMap((format) => format.dialects?.() ?? [])];
}

export function findFormat(name: string, plugins: readonly Format[] | undefined): Format | undefined {
  const base = baseFormats(plugins).find((format) => format.name === name || name.startsWith(`${format.name}:`));
  return base?.name === name ? base : base?.dialects?.().find((dialect) => dialect.name === name);
}

function byName(): Readonly<Record<FormatName, Format>> {
  const properties = allFormats().map((value) => [value.name, { value, enumerable: !value.name.includes(":") }]);
  return Object.freeze(Object.defineProperties({} as Record<FormatName, Format>, Object.fromEntries(properties)));
}

/**
 * Every built-in format by its name. `gitconfig` here reads and writes `[tig]` sections as the tig tree. A dialect
 * such as `ini:php` is not among the enumerable keys.
 */
export const formats: Readonly<Record<FormatName, Format>> = /* @__PURE__ */ byName();

/** The names that the options `from` and `to` take: the formats, and then the dialects. */
export function formatNames(plugins?: readonly Format[]): FormatName[] {
  return [...new Set(allFormats(Array.isArray(plugins) ? plugins : undefined).map(({ name }) => name as FormatName))];
}

/** For a name that no format has. It may be a file's ending, such as `yml`. */
export function adviceOnName(name: string, plugins: readonly Format[] | undefined): string {
  const names = formatNames(plugins);
  const byEnding = BUILT_IN_FORMATS.find(({ fileNames }) => fileNames.test(`file.${name}`));
  return didYouMean(byEnding ? [byEnding.name] : nearestNames(name, names)) ?? `use one of ${names.join(", ")}`;
}

export function formatNamed(choice: string | Format, { plugins }: PluginOptions): Format {
  if (isFormat(choice)) return choice;
  if (typeof choice !== "string") refuse("usage", "a format is given by its name, or as defineFormat gives it");
  const format = findFormat(choice, plugins);
  return (
    format ?? refuse("unknown-format", `unknown format ${excerpt(choice)}`, undefined, adviceOnName(choice, plugins))
  );
}
