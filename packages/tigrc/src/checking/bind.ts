import { excerpt } from "@confshift/core/format";
import { readAction } from "../syntax/action.js";
import { splitArguments } from "../syntax/arguments.js";
import { keymapNamed, normalName, optionNamed } from "../syntax/names.js";
import type { Statement } from "../syntax/statement.js";
import { readStrokes, type Stroke } from "../syntax/strokes.js";
import { upgradeAction, upgradeKey } from "../upgrading/names.js";
import { ACTIONS, PROMPT_COMMANDS, VARIABLES } from "../vocabulary/actions.js";
import { COLUMNS } from "../vocabulary/columns.js";
import { KEY_NAMES, KEYMAPS, MOST_STROKES } from "../vocabulary/keys.js";
import { OPTIONS } from "../vocabulary/options.js";
import { RETIRED_KEYMAPS } from "../vocabulary/retired.js";
import { adviceOnKey, looksLikeKeyName } from "./key-slips.js";
import { asWarning, badValue, type Problem, retired, trap, UPGRADE_ADVICE, unknownName } from "./problem.js";

type Found = Problem | undefined;

function checkKeymap(keymap: string): Found {
  const successor = RETIRED_KEYMAPS.get(keymap);
  if (successor) return asWarning(retired(`the keymap ${keymap}`, "keymapSpan", successor));
  const taken = keymapNamed(keymap);
  if (!taken) return unknownName("keymap", keymap, "keymapSpan", () => KEYMAPS);
  return taken === keymap.toLowerCase() ? undefined : trap(`tig takes this for the keymap ${taken}`, "keymapSpan");
}

function checkStroke(stroke: Stroke, isLast: boolean): Found {
  if (stroke.kind === "character" && stroke.character === "^" && !isLast) {
    return { ...badValue("tig takes ^ before another key for a retired way to write Ctrl"), part: "nameSpan" };
  }
  if (stroke.kind !== "unknown") return undefined;
  const { text } = stroke;
  if (!text.endsWith(">")) {
    return { ...badValue('this "<" has no closing ">"', text, "the key < is written <LessThan>"), part: "nameSpan" };
  }
  const held = /^<C(?:trl)?-(.)/su.exec(text)?.[1];
  if (held) return trap(`tig reads ${text} as <Ctrl-${held}>`, "nameSpan", text);
  const control = `Ctrl-${text.slice(-2, -1)}`;
  const unknown = unknownName("key", text.slice(1, -1), "nameSpan", () => [...KEY_NAMES, control]);
  return { ...unknown, suggest: () => unknown.suggest?.() ?? adviceOnKey(text.slice(1, -1)) };
}

function checkKey(statement: Statement): Found[] {
  const { name } = statement;
  const successor = upgradeKey(statement);
  if (successor && /^[<^]/.test(name)) return [retired(`the key spelling ${name}`, "nameSpan", successor)];
  const strokes = readStrokes(name);
  if (strokes.length > MOST_STROKES) {
    return [{ ...badValue(`a key sequence has at most ${MOST_STROKES} strokes`), part: "nameSpan" }];
  }
  if (successor || looksLikeKeyName(name)) {
    const advice = successor ? `the key is written ${successor}; ${UPGRADE_ADVICE}` : adviceOnKey(name);
    const message = `tig reads ${name} as a sequence of ${strokes.length} keys`;
    return [trap(message, "nameSpan", undefined, advice ?? "tig has no such key")];
  }
  return strokes.map((stroke, index) => checkStroke(stroke, index === strokes.length - 1));
}

function toggleNames(): string[] {
  const ofColumns = [...COLUMNS].flatMap(([column, options]) => [
    column,
    ...options.keys(),
    ...Array.from(options.keys(), (name) => `${column}-${name}`),
  ]);
  return [...OPTIONS.keys(), ...ofColumns, "sort-field", "sort-order"];
}

/** tig finds these faults only when the key is pressed. */
function checkPrompt([command = "", name = ""]: readonly string[]): Found {
  if (command === "toggle") {
    const exists = optionNamed(name) || toggleNames().includes(normalName(name));
    return exists ? undefined : asWarning(unknownName("option to toggle", name, "valueSpan", toggleNames));
  }
  const known = [...PROMPT_COMMANDS, ...ACTIONS];
  const isKnown = known.includes(normalName(command)) || /^(?:[/?!].*|[\da-f]*|.|<.*>)$/su.test(command);
  return isKnown ? undefined : asWarning(unknownName("prompt command", command, "valueSpan", () => known));
}

function checkVariables(value: string): Found[] {
  return Array.from(value.matchAll(/%%|%\(([\w:-]{0,40})/g), ([, name]) =>
    name === undefined || VARIABLES.includes(name)
      ? undefined
      : asWarning(unknownName("variable", name, "valueSpan", () => VARIABLES)),
  );
}

function checkAction(value: string): Found[] {
  const action = readAction(value);
  if (action.kind !== "builtin") {
    return [action.kind === "prompt" ? checkPrompt(action.arguments) : undefined, ...checkVariables(value)];
  }
  const [word = "", extra] = splitArguments(value);
  if (ACTIONS.includes(action.name)) {
    return extra ? [trap(`tig ignores what follows the action ${action.name}`, "valueSpan", extra)] : [];
  }
  const successor = upgradeAction(word);
  if (successor !== undefined) return [retired(`the action ${word}`, "valueSpan", successor, word)];
  const unknown = unknownName("action", word, "valueSpan", () => ACTIONS);
  const suggest = (): string => unknown.suggest?.() ?? `to run a program, put a flag such as ! before ${excerpt(word)}`;
  return [{ ...unknown, suggest }];
}

export function checkBind(statement: Statement): Found[] {
  return [checkKeymap(statement.keymap), ...checkKey(statement), ...checkAction(statement.value)];
}
