import { lstatSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { attemptOn } from "@confshift/core/node-internal";
import { findRepository } from "@confshift/gitconfig/node-internal";
import ignore, { type Ignore } from "ignore";
import { slashedFrom } from "./globs.js";

/** The rules of one ignore file, and the way from its folder to the present one. */
interface Level {
  readonly rules: Ignore;
  readonly prefix: string;
}

function noRules(): Ignore {
  return ignore({ ignorecase: false, allowRelativePaths: true });
}

/** As git, it follows no link to an ignore file. */
function levelsOf(path: string): Level[] {
  const read = (): string => (lstatSync(path, { throwIfNoEntry: false })?.isFile() ? readFileSync(path, "utf8") : "");
  const text = attemptOn(path, "read", read);
  return text === "" ? [] : [{ rules: noRules().add(text), prefix: "" }];
}

/** The work tree around a folder. A hook's GIT_DIR says nothing of the folder that is checked, so it is not heeded. */
export function workTreeOf(folder: string): { root: string; excludeFile: string } | undefined {
  const { foundIn: root, configPath = "" } = findRepository({ cwd: folder, env: {} }) ?? {};
  return root === undefined ? undefined : { root, excludeFile: join(dirname(configPath), "info/exclude") };
}

/** What git ignores in one folder. */
export class IgnoreRules {
  /** The level that counts most is first. */
  private constructor(private readonly levels: readonly Level[]) {}

  /** The rules that the repository and the folders above give to a folder. `real` is its path with links resolved. */
  static above(real: string): IgnoreRules {
    const tree = workTreeOf(real);
    if (!tree) return new IgnoreRules([]);
    let rules = new IgnoreRules(levelsOf(tree.excludeFile));
    let folder = tree.root;
    for (const name of slashedFrom(tree.root, real).split("/").filter(Boolean)) {
      rules = rules.withFileOf(folder).within(name);
      folder = join(folder, name);
    }
    return rules;
  }

  /** With the rules of the present folder's own .gitignore. */
  withFileOf(folder: string): IgnoreRules {
    return new IgnoreRules([...levelsOf(join(folder, ".gitignore")), ...this.levels]);
  }

  /** The same rules, for a folder that is entered. A level that ignores the folder must not ignore all that is in it. */
  within(name: string): IgnoreRules {
    return new IgnoreRules(
      this.levels.map(({ rules, prefix: outer }) => {
        const prefix = `${outer}${name}/`;
        if (!rules.ignores(prefix)) return { rules, prefix };
        return { rules: noRules().add([rules, `!/${prefix.replace(/[\\*?[\]]/g, "\\$&")}`]), prefix };
      }),
    );
  }

  /** A folder's name ends in a slash. */
  ignores(name: string): boolean {
    for (const { rules, prefix } of this.levels) {
      const { ignored, unignored } = rules.test(prefix + name);
      if (ignored || unignored) return ignored;
    }
    return false;
  }
}
