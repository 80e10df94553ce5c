import { option, type Style } from "@confshift/core/format";
import { type Reading, readNumber11, readWord11 } from "./version11.js";

// A caveat is a doubt about a plain scalar. It is reported when the value goes to another format, which settles it.

type Caveat = Pick<Style, "caveat" | "caveatAdvice" | "caveatGroup">;

const caveatAdvice: Caveat["caveatAdvice"] = [/* @__PURE__ */ option("yamlVersion", "1.1"), " reads it so"];

/** For a file whose version nobody has stated: where a reader of 1.1 would take the scalar for something else. */
export function versionCaveat(written: string, { kind, text }: Reading): Caveat | undefined {
  // PyYAML, the commonest reader of 1.1, leaves a lone "y" or "n" a string too.
  const word = written.length > 1 ? readWord11(written) : undefined;
  if (word) {
    const caveat = `${written} is read as a string, by YAML 1.2; a 1.1 reader, such as Ansible, takes it for ${word.text}`;
    return { caveat, caveatAdvice, caveatGroup: "yaml-boolean" };
  }
  const number = kind === "string" || kind === "integer" ? readNumber11(written) : undefined;
  if (!number || (kind === "integer" && number.text === text)) return undefined;
  if (kind === "integer")
    return {
      caveat: `${written} is read as decimal ${text}, by YAML 1.2; a 1.1 reader takes it for octal`,
      caveatAdvice,
    };
  const caveat = `${written} is read as a string, by YAML 1.2; a 1.1 reader takes it for ${number.text}`;
  return { caveat, caveatAdvice, caveatGroup: "yaml-number" };
}

/** For a file that is read as 1.1, whose readers disagree on `y` and `n`. */
export function letterCaveat(written: string, { kind, text }: Reading): Caveat | undefined {
  if (kind !== "boolean" || written.length > 1) return undefined;
  const caveat = `${written} is read as ${text}, by YAML 1.1; PyYAML and Ansible take it for a string`;
  return { caveat, caveatGroup: "yaml-letter" };
}
