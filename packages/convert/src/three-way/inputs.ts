import { ConfigError, type Format, type Source } from "@confshift/core";
import { Report, refuse } from "@confshift/core/format";
import { type DetectOptions, formatOf } from "../detect.js";
import { formatByName, originalName } from "../detect-name.js";
import { changedValue, eachSide, type Three } from "./sides.js";

export interface Identified {
  readonly format: Format;
  /** Only the content suggests it, so the file may be any program's. */
  readonly isAssumed: boolean;
}

function isKin(one: Format, other: Format): boolean {
  return one === other || one.traits.commentedVariant === other.name || other.traits.commentedVariant === one.name;
}

/** The format that any of the names shows, or else that of our content. Undefined where nothing shows one. */
export function identifySides(
  { base, ours, theirs }: Three<Source>,
  options: DetectOptions & { savedAs?: string },
): Identified | undefined {
  const named = [ours.name, theirs.name, base.name, options.savedAs ?? ""].flatMap((name) => {
    const format = formatByName(name, options.plugins) ?? formatByName(originalName(name), options.plugins);
    return format ? { name, format } : [];
  });
  const [first] = named;
  const odd = first && named.find(({ format }) => !isKin(format, first.format));
  if (odd && options.from === undefined) {
    const message = `${first.name} is ${first.format.title}, but ${odd.name} is ${odd.format.title}`;
    refuse(
      "usage",
      message,
      undefined,
      "a three-way merge takes versions of one file, and keeps their format; convert the other",
    );
  }
  const notes = new Report();
  try {
    const format = formatOf({ ...ours, name: first?.name ?? ours.name }, options, notes);
    return { format, isAssumed: notes.diagnostics.length > 0 };
  } catch (error) {
    if (error instanceof ConfigError && options.from === undefined) return undefined;
    throw error;
  }
}

/** Undefined for a text without line breaks, or with both kinds. */
function onlyLineBreakOf({ text }: Source): string | undefined {
  if (!text.includes("\r\n")) return text.includes("\n") ? "\n" : undefined;
  return /(?<!\r)\n/.test(text) ? undefined : "\r\n";
}

/** A side that changed all its line breaks has changed that alone, and not every line. */
export function withOneLineBreak(given: Three<Source>): { sources: Three<Source>; lineBreak: string } {
  const own = eachSide((side) => onlyLineBreakOf(given[side]));
  const lineBreak = changedValue(eachSide((side) => own[side] ?? own.base)) ?? own.ours ?? "\n";
  const sources = eachSide((side) => {
    const source = given[side];
    return (own[side] ?? lineBreak) === lineBreak
      ? source
      : { ...source, text: source.text.replace(/\r?\n/g, lineBreak) };
  });
  return { sources, lineBreak };
}
