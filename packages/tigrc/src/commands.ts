import type { Diagnostic, Input, Span } from "@confshift/core";
import { Report, spanOf } from "@confshift/core/format";
import { concealSource, toSource } from "@confshift/core/internal";
import { type Action, readAction } from "./syntax/action.js";
import { splitArguments } from "./syntax/arguments.js";
import { splitArea } from "./syntax/color.js";
import { keymapNamed, normalName } from "./syntax/names.js";
import { scan } from "./syntax/scan.js";
import { isStatement, type Statement, spellStatement } from "./syntax/statement.js";
import { readStrokes, type Stroke } from "./syntax/strokes.js";

interface Located {
  readonly span: Span;
  /** The arguments of a `set`, the action, the colours or the path. */
  readonly valueSpan: Span;
  /** The command as one line of a tigrc. */
  toString(): string;
}

export interface SetCommand extends Located {
  readonly kind: "set";
  /** In lower case, with dashes. */
  readonly name: string;
  readonly nameSpan: Span;
  readonly operator: "=" | "+=";
  /** With their quotes. */
  readonly arguments: readonly string[];
}

export interface BindCommand extends Located {
  readonly kind: "bind";
  readonly keymap: string;
  readonly keymapSpan: Span;
  /** The key as a tigrc spells it, such as `<Ctrl-f>` or `gg`. */
  readonly key: string;
  readonly strokes: readonly Stroke[];
  readonly keySpan: Span;
  readonly action: Action;
  /** The action as a tigrc spells it, such as `?git push`. */
  readonly actionText: string;
}

export interface ColorCommand extends Located {
  readonly kind: "color";
  /** Undefined for a colour of all views. */
  readonly view: string | undefined;
  /** A name, or a line's start with its quotes. */
  readonly area: string;
  readonly areaSpan: Span;
  readonly foreground: string;
  readonly background: string;
  readonly attributes: readonly string[];
}

export interface SourceCommand extends Located {
  readonly kind: "source";
  readonly path: string;
  /** `-q`: a missing file is no error. */
  readonly quiet: boolean;
}

export type Command = SetCommand | BindCommand | ColorCommand | SourceCommand;

function readCommand(statement: Statement): Command {
  const { verb: kind, name, value } = statement;
  const located = { span: spanOf(statement.span), valueSpan: spanOf(statement.valueSpan) };
  const words = splitArguments(value);
  if (kind === "source") return { kind, ...located, path: words.at(-1) ?? "", quiet: words.length > 1 };
  const nameSpan = statement.nameSpan ?? located.span;
  if (kind === "set") {
    const operator = statement.appends ? "+=" : "=";
    return { kind, ...located, name: normalName(name), nameSpan, operator, arguments: words };
  }
  if (kind === "color") {
    const [foreground = "", background = "", ...attributes] = words;
    return { kind, ...located, ...splitArea(name), areaSpan: nameSpan, foreground, background, attributes };
  }
  const keymap = keymapNamed(statement.keymap) ?? statement.keymap;
  const keymapSpan = statement.keymapSpan ?? located.span;
  return {
    kind,
    ...located,
    keymap,
    keymapSpan,
    key: name,
    strokes: readStrokes(name),
    keySpan: nameSpan,
    action: readAction(value),
    actionText: value,
  };
}

/** A command prints as its line, and its spans as their places, so a log does not get the whole file. */
export function toCommand(statement: Statement): Command {
  for (const span of [statement.span, statement.keymapSpan, statement.nameSpan, statement.valueSpan])
    concealSource(span);
  return Object.defineProperty(readCommand(statement), "toString", { value: () => spellStatement(statement) });
}

/** Every command of a tigrc in order, overridden ones included. A line that is no command gives a diagnostic. */
export function parseCommands(input: Input): { commands: Command[]; diagnostics: Diagnostic[] } {
  const report = new Report();
  const script = report.attempt(() => scan(toSource(input, report), report)) ?? [];
  return { commands: script.filter(isStatement).map(toCommand), diagnostics: report.diagnostics };
}
