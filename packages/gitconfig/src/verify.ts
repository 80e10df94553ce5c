import { createSource, type Entry, type Node } from "@confshift/core";
import { isScalar, Report, refuse } from "@confshift/core/format";
import { OWN_VALUE } from "@confshift/core/internal";
import type { Setting } from "@confshift/flat/internal";
import { dialect } from "./dialect.js";
import { scan } from "./scan.js";

// git reads no hints. So the written text is compared with the tree under the names that git lists.

/** What the tree has under one of git's names, and how many of these values were read back so far. */
interface Variable {
  readonly section: readonly string[];
  readonly key: string;
  nodes: readonly Node[];
  found: number;
}

class Variables {
  readonly all: Variable[] = [];
  private readonly sections: Map<string, Map<string, Variable>> = new Map();

  add(entries: readonly Entry[], section: readonly string[]): void {
    const keys = this.inSection(section);
    for (const { key, value } of entries) {
      const isSection = value.kind === "map" && section.length < 2 && dialect.sections?.isName(key, section.length);
      if (isSection) this.add(value.entries, [...section, key]);
      else if (key === OWN_VALUE && section.length > 0) {
        const outer = section.slice(0, -1);
        this.addValue(this.inSection(outer), outer, section.at(-1) ?? "", value);
      } else this.addValue(keys, section, key, value);
    }
  }

  /** By their keys in lower case. */
  inSection([section = "", subsection]: readonly string[]): Map<string, Variable> {
    const name = section.toLowerCase() + (subsection === undefined ? "" : `.${subsection}`);
    const keys = this.sections.get(name) ?? new Map<string, Variable>();
    this.sections.set(name, keys);
    return keys;
  }

  private addValue(keys: Map<string, Variable>, section: readonly string[], key: string, value: Node): void {
    const nodes = value.kind === "list" ? value.items : [value];
    const name = key.toLowerCase();
    const known = keys.get(name);
    if (known) {
      known.nodes = known.nodes.concat(nodes);
      return;
    }
    const variable = { section, key, nodes, found: 0 };
    keys.set(name, variable);
    this.all.push(variable);
  }
}

/** A number or a boolean may keep the spelling that it was read with, such as `2k`. */
function isReadBack(node: Node | undefined, { text }: Setting): boolean {
  return node !== undefined && isScalar(node) && (node.kind !== "string" || node.text === text);
}

/** Any other value has no form in git's own terms, and is written in one that hints explain. */
function fitsGit({ key, nodes }: Variable): boolean {
  return dialect.isKey(key) && nodes.every((node) => isScalar(node) && dialect.canHold?.(node.text));
}

function refuseMisread(subject: string, node: Node | undefined): never {
  return refuse("unwritable", `in git config, ${subject} would not read back as it should`, node?.span);
}

/**
 * Reads a written text back. Where two keys are one to git, or a section has only a value of its own, a value is
 * written under another name, which gives a warning. Any other difference is a fault of the writer, and is refused.
 */
export function verifyText(text: string, root: Node, report: Report): void {
  // Any other root is wrapped in a key, which git cannot look up.
  if (root.kind !== "map") return;
  const variables = new Variables();
  variables.add(root.entries, []);
  const reading = new Report();
  let keys = variables.inSection([]);
  let hasOtherLines = false;
  const header = ({ names }: { names: readonly string[] }): void => {
    keys = variables.inSection(names);
  };
  const setting = (line: Setting): void => {
    const variable = keys.get(line.name.toLowerCase());
    if (variable && isReadBack(variable.nodes[variable.found], line)) variable.found++;
    else hasOtherLines = true;
  };
  scan(createSource(text), { blank: () => {}, comment: () => {}, header, setting }, reading);

  const missing = variables.all.filter(({ nodes, found }) => found < nodes.length);
  if (reading.failed || (hasOtherLines && missing.length === 0)) refuseMisread("this", root);
  // Without hints, the writer has reported each name that it changed.
  if (missing.length === 0 || report.diagnostics.some(({ code }) => code === "hint-omitted")) return;
  const hasStandIns = /# confshift: .*\bkey ["']/.test(text);
  for (const { section, key, nodes, found } of missing.filter(fitsGit)) {
    const name = [...section, key].join(".");
    if (!hasStandIns) refuseMisread(name, nodes[found]);
    const message = `this value is written under another name, so git will not find it as ${name}`;
    report.changed("reads-differently", message, nodes[found]?.span);
  }
}
