import { COMMAND_FLAGS, type CommandFlag } from "../vocabulary/actions.js";
import { splitArguments } from "./arguments.js";
import { normalName } from "./names.js";

/** What a key is bound to. Arguments keep their quotes. */
export type Action =
  | { readonly kind: "builtin"; readonly name: string }
  /** `external` runs a program; `prompt` is one of tig's own commands, after a colon. */
  | {
      readonly kind: "external" | "prompt";
      readonly flags: readonly CommandFlag[];
      readonly arguments: readonly string[];
    };

export function readAction(text: string): Action {
  const marks = /^[!@+?<>]*:?/.exec(text)?.[0] ?? "";
  const words = splitArguments(text.slice(marks.length));
  if (marks === "") return { kind: "builtin", name: normalName(words[0] ?? "") };
  const flags = Array.from(marks).flatMap((mark) => COMMAND_FLAGS.get(mark) ?? []);
  return { kind: marks.endsWith(":") ? "prompt" : "external", flags, arguments: words };
}
