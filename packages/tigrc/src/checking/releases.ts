import { option, refuse } from "@confshift/core/format";
import { readAction } from "../syntax/action.js";
import { splitArguments } from "../syntax/arguments.js";
import { splitArea } from "../syntax/color.js";
import { readColumnSettings, splitColumn } from "../syntax/columns.js";
import { normalName, optionNamed } from "../syntax/names.js";
import type { Statement } from "../syntax/statement.js";
import { readStrokes, type Stroke } from "../syntax/strokes.js";
import { REFERENCE_TYPES } from "../vocabulary/options.js";
import { type Feature, isNewer, NEW_FORMS, releaseOf } from "../vocabulary/releases.js";
import type { Problem } from "./problem.js";

/** Something in a statement, with the first release of tig that has it. */
interface Need extends Pick<Problem, "part" | "word"> {
  readonly what: string;
  readonly release: string | undefined;
  /** An older tig loads the statement without complaint, and fails later. */
  readonly isSilent?: boolean;
}

function named(feature: Feature, name: string, part: Problem["part"], what: string = feature): Need {
  return { what: `the ${what} ${name}`, release: releaseOf(feature, name), part, word: name };
}

function valued(option: string, value: string): Need {
  const release = releaseOf("value", `${option}=${normalName(value)}`);
  return { what: `the value ${value}`, release, part: "valueSpan", word: value };
}

function needsOfColumnSettings(column: string, settings: string): Need[] {
  return readColumnSettings(column, settings).flatMap(({ option, value }) => [
    named("column", option, "valueSpan", "column option"),
    valued(option, value),
  ]);
}

function needsOfValue({ name, value }: Statement): Need[] {
  const { type, column, columnOption } = optionNamed(name) ?? {};
  const words = splitArguments(value);
  if (columnOption) return [named("column", columnOption, "nameSpan", "column option"), valued(columnOption, value)];
  if (column) return needsOfColumnSettings(column, words[0] ?? "");
  if (type?.kind === "layout") {
    return words
      .map(splitColumn)
      .flatMap((each) => [
        named("column", each.column, "valueSpan"),
        ...needsOfColumnSettings(each.column, each.settings),
      ]);
  }
  const values = type?.kind === "reference-formats" ? REFERENCE_TYPES.filter((kind) => value.includes(kind)) : [value];
  return values.map((each) => valued(normalName(name), each));
}

function needsOfSet(statement: Statement): Need[] {
  const { view = "", column = "" } = optionNamed(statement.name) ?? {};
  return [
    named("option", normalName(statement.name), "nameSpan"),
    named("view", view, "nameSpan"),
    named("column", column, "nameSpan"),
    { what: "a setting of one column", release: column ? NEW_FORMS.columnSetting : undefined, part: "nameSpan" },
    { what: "an empty list", release: statement.value === "" ? NEW_FORMS.emptyList : undefined, part: "nameSpan" },
    { what: "+=", release: statement.appends ? NEW_FORMS.append : undefined, part: "nameSpan" },
    ...needsOfValue(statement),
  ];
}

function needsOfAction(value: string): Need[] {
  const action = readAction(value);
  if (action.kind === "builtin") return [named("action", action.name, "valueSpan")];
  const [command = "", toggled = ""] = action.kind === "prompt" ? action.arguments : [];
  const whenPressed = [
    named("prompt", command, "valueSpan", "prompt command"),
    named("action", command, "valueSpan"),
    ...(command === "toggle" ? [named("option", toggled, "valueSpan"), named("column", toggled, "valueSpan")] : []),
    ...Array.from(value.matchAll(/%\(([\w:-]+)\)/g), ([, name = ""]) => named("variable", name, "valueSpan")),
  ];
  return [
    // After another flag, an older tig takes one that it lacks for the start of the program's name.
    ...action.flags.map((flag, index) => ({
      ...named("flag", flag, "valueSpan", "command flag"),
      isSilent: index > 0,
    })),
    ...whenPressed.map((need) => ({ ...need, isSilent: true })),
  ];
}

/** An older tig takes one stroke. It takes Esc only before a character, and then counts the two as one. */
function isSequence([first, ...others]: readonly Stroke[]): boolean {
  const isEscape = first?.kind === "named" && first.name === "Esc";
  return isEscape ? others.length !== 1 || others[0]?.kind !== "character" : others.length > 0;
}

function needsOfBind({ keymap, name, value }: Statement): Need[] {
  const strokes = readStrokes(name);
  return [
    named("view", normalName(keymap), "keymapSpan", "keymap"),
    {
      what: `the key sequence ${name}`,
      release: isSequence(strokes) ? NEW_FORMS.keySequence : undefined,
      part: "nameSpan",
    },
    ...strokes.flatMap((stroke) => (stroke.kind === "named" ? [named("key", stroke.name, "nameSpan")] : [])),
    ...needsOfAction(value),
  ];
}

function needsOfColor({ name }: Statement): Need[] {
  const { view = "", area } = splitArea(name);
  const release = /^["']\/.*\/["']$/.test(area) ? NEW_FORMS.regexArea : undefined;
  return [
    named("view", view, "nameSpan"),
    named("area", area, "nameSpan"),
    { what: "a regular expression as an area", release, part: "nameSpan", isSilent: true },
  ];
}

function needsOf(statement: Statement): Need[] {
  const { verb, value } = statement;
  if (verb !== "source") return (verb === "set" ? needsOfSet : verb === "bind" ? needsOfBind : needsOfColor)(statement);
  return [
    { what: "source -q", release: value.startsWith("-q ") ? NEW_FORMS.quietSource : undefined, part: "valueSpan" },
  ];
}

/** What a statement uses that tig `version` does not have yet. */
export function problemsInRelease(statement: Statement, version: string): Problem[] {
  return needsOf(statement).flatMap(({ what, release, part, word, isSilent }): Problem[] => {
    if (release === undefined || !isNewer(release, version)) return [];
    const message = `${what} needs tig ${release}, and tig ${version} does not have it`;
    return [{ code: "tig-too-new", severity: isSilent ? "warning" : "error", message, part, word }];
  });
}

export function refuseBadVersion(version: string | undefined): void {
  if (version !== undefined && !(typeof version === "string" && /^\d+\.\d+(?:\.\d+)?$/.test(version))) {
    refuse("usage", "this is no release of tig", undefined, [
      option("tigVersion"),
      " takes a release of tig, such as 2.5.5",
    ]);
  }
}
