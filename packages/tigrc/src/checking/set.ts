import { excerpt } from "@confshift/core/format";
import { splitArguments } from "../syntax/arguments.js";
import { readColumnSettings, splitColumn } from "../syntax/columns.js";
import { normalName, optionNamed, optionNames } from "../syntax/names.js";
import type { Statement } from "../syntax/statement.js";
import { COLUMNS, LAST_COLUMNS, VIEWS } from "../vocabulary/columns.js";
import { REFERENCE_TYPES } from "../vocabulary/options.js";
import { RETIRED_OPTIONS } from "../vocabulary/retired.js";
import { badValue, type Problem, retired, trap, unknownName } from "./problem.js";
import { checkValue } from "./values.js";

type Found = Problem | undefined;

function checkSupport(view: string, column: string, part: Problem["part"]): Found {
  const supported = VIEWS.get(view) ?? [];
  if (!COLUMNS.has(column)) return unknownName("column", column, part, () => supported);
  if (supported.includes(column)) return undefined;
  return { ...badValue(`the ${view} view has no ${column} column`, column, `it has ${supported.join(", ")}`), part };
}

function checkColumnOption(column: string, option: string, value: string, part: Problem["part"]): Found {
  const options = COLUMNS.get(column);
  const type = options?.get(option);
  if (!type) return unknownName(`option of the ${column} column`, option, part, () => options?.keys() ?? []);
  return checkValue(`${column}-${option}`, value, type);
}

function checkSettings(column: string, text: string): Found[] {
  return readColumnSettings(column, text).map(({ option, value }) =>
    checkColumnOption(column, option, value, "valueSpan"),
  );
}

function checkLayout(view: string, words: readonly string[]): Found[] {
  return words.map(splitColumn).flatMap(({ column, settings }, index) => {
    const unsupported = checkSupport(view, column, "valueSpan");
    if (unsupported) return [unsupported];
    const isEarly = LAST_COLUMNS.includes(column) && index < words.length - 1;
    return [
      isEarly ? badValue(`the ${column} column must come last`, column) : undefined,
      ...checkSettings(column, settings),
    ];
  });
}

function checkReferenceFormat(word: string): Found {
  if (REFERENCE_TYPES.some((type) => normalName(word).includes(type))) return undefined;
  return badValue(`${excerpt(word)} names no kind of reference`, word, `use one of ${REFERENCE_TYPES.join(", ")}`);
}

function checkUnknown(name: string): Problem {
  const successor = RETIRED_OPTIONS.get(normalName(name));
  if (successor === undefined) return unknownName("option", name, "nameSpan", optionNames);
  const example =
    typeof successor === "string" || !successor ? successor : `${successor[0]?.views[0]}-view-${successor[0]?.setting}`;
  return { ...retired(`the option ${name}`, "nameSpan", example), form: `option ${normalName(name)}` };
}

export function checkSet({ name, value }: Statement): Found[] {
  const option = optionNamed(name);
  if (!option) return [checkUnknown(name)];
  const { type, view = "", column, columnOption } = option;
  const words = splitArguments(value);
  const [first = "", second] = words;
  if (column) {
    const unsupported = checkSupport(view, column, "nameSpan");
    if (unsupported) return [unsupported];
    const ignored = second && trap("tig reads only the first word of a column setting", "valueSpan", second);
    const problems = columnOption
      ? [checkColumnOption(column, columnOption, first, "nameSpan")]
      : checkSettings(column, first);
    return [...problems, ignored || undefined];
  }
  if (!type || type.kind === "arguments") return [];
  if (type.kind === "layout") return checkLayout(view, words);
  if (type.kind === "reference-formats") return words.map(checkReferenceFormat);
  return [
    checkValue(normalName(name), first, type) ??
      (second ? badValue(`${name} takes only one value`, second) : undefined),
  ];
}
