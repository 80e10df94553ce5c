import { type Dirent, readdirSync, realpathSync } from "node:fs";
import { dirname, isAbsolute, resolve, sep } from "node:path";
import { formatOfFile } from "@confshift/convert";
import { isTemplateName, originalName } from "@confshift/convert/node-internal";
import { attemptOn } from "@confshift/core/node-internal";
import { isFile, isFolder, statOf } from "../files/stats.js";
import type { PluginFlags } from "../plugins.js";
import type { Terminal } from "../terminal.js";
import { type Glob, glob, slashedFrom } from "./globs.js";
import { IgnoreRules } from "./ignore-rules.js";
import { isMisleadingName } from "./misleading-names.js";

const NEVER_ENTERED: readonly string[] = [".git", ".hg", ".jj", ".svn", "node_modules"];

export interface Target {
  readonly path: string;
  /** It was given on the command line, and not found in a folder. */
  readonly isNamed: boolean;
}

interface WalkFlags extends PluginFlags {
  readonly exclude?: readonly string[];
}

/** As in .gitignore, a pattern with no slash inside it matches at any depth, and a folder stands for all that is in it. */
function exclusion(written: string): Glob[] {
  const pattern = written.replace(/\/+$/, "");
  const own = isAbsolute(pattern) ? [slashedFrom(".", pattern)] : [];
  const places = pattern.includes("/") ? [pattern.replace(/^\.?\//, ""), ...own] : [`**/${pattern}`];
  return places.filter(Boolean).flatMap((place) => [glob(place), glob(`${place}/**`)]);
}

/** Finds the files to check: those that are named, and those of known names in the folders that are. */
export class Walk {
  /** Templates that their names or places show to be such. */
  templates = 0;
  private readonly targets: Map<string, Target> = new Map();
  private readonly exclusions: readonly Glob[];

  constructor(
    private readonly flags: WalkFlags,
    private readonly terminal: Terminal,
    private readonly showProgress: (line: string) => void,
  ) {
    this.exclusions = flags.exclude?.flatMap(exclusion) ?? [];
  }

  /** Each file once, in the order of the operands and then of the names. */
  find(operands: readonly string[]): Target[] {
    for (const path of operands) {
      if (path !== "-" && this.isExcluded(path, dirname(path))) continue;
      if (!isFolder(path)) this.targets.set(resolve(path), { path, isNamed: true });
      else this.terminal.attempt(() => this.enter(path, path, undefined, false));
    }
    return [...this.targets.values()];
  }

  /** A pattern counts from the working directory, or from the folder that is walked. */
  private isExcluded(path: string, top: string): boolean {
    return this.exclusions.some((matches) => matches(slashedFrom(".", path)) || matches(slashedFrom(top, path)));
  }

  /** Links to folders are not followed, as git follows none. So no walk can loop. */
  private enter(folder: string, top: string, outer: IgnoreRules | undefined, holdsTemplates: boolean): void {
    this.showProgress(`found ${this.targets.size} files, and looking in ${folder}`);
    const entries = attemptOn(folder, "read", () => readdirSync(folder, { withFileTypes: true }));
    const has = (name: string): boolean => entries.some((entry) => entry.name === name);
    // A repository within another has its own rules.
    const above = outer && !has(".git") ? outer : IgnoreRules.above(realpathSync(folder));
    const rules = (has(".gitignore") && this.terminal.attempt(() => above.withFileOf(folder))) || above;
    const prefix = /^\.[\\/]*$/.test(folder) ? "" : folder.replace(/[\\/]*$/, sep);
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const { name } = entry;
      const path = prefix + name;
      if (!entry.isDirectory()) this.take(entry, path, top, rules, holdsTemplates);
      else if (!NEVER_ENTERED.includes(name) && !rules.ignores(`${name}/`) && !this.isExcluded(path, top)) {
        const isHelms = name === "templates" && has("Chart.yaml");
        this.terminal.attempt(() => this.enter(path, top, rules.within(name), holdsTemplates || isHelms));
      }
    }
  }

  private take(entry: Dirent, path: string, top: string, rules: IgnoreRules, holdsTemplates: boolean): void {
    const { plugins } = this.flags;
    const format = formatOfFile(path, plugins);
    if (!format && !(isTemplateName(path) && formatOfFile(originalName(path), plugins))) return;
    if (rules.ignores(entry.name) || this.isExcluded(path, top)) return;
    if (holdsTemplates || !format) this.templates++;
    else if (entry.isFile() || isFile(path)) {
      const key = resolve(path);
      if (!this.targets.has(key) && !isMisleadingName(path, format, this.flags))
        this.targets.set(key, { path, isNamed: false });
    } else if (entry.isSymbolicLink() && !statOf(path)) {
      const message = `${path} is a symbolic link that leads to no file, and is not checked`;
      this.terminal.report([{ code: "io", severity: "warning", message }]);
    }
  }
}
