import { mkdirSync, realpathSync } from "node:fs";
import { delimiter, dirname, join, relative, resolve } from "node:path";
import { setAll } from "@confshift/convert";
import type { EditResult, Source } from "@confshift/core";
import { refuse } from "@confshift/core/format";
import { printable } from "@confshift/core/internal";
import { attemptOn, configHome, isPresent } from "@confshift/core/node-internal";
import { findRepository, globalPaths } from "@confshift/gitconfig/node-internal";
import { shellWord } from "@confshift/tig/internal";
import { type Command, defineCommand } from "../../command.js";
import { Files } from "../../files/files.js";
import { editInPlace } from "../../files/output.js";
import { EDIT_OPTIONS } from "../../options.js";
import { withAttributes } from "./attributes.js";
import { runGit } from "./run-git.js";

interface Scope {
  readonly config: string;
  readonly attributes: string;
  /** The project's own attributes, which count for less than those of its clone. */
  readonly overruled?: string;
}

function repositoryScope(): Scope {
  const repository = findRepository();
  if (!repository) {
    const advice = "run this inside one, or give --global to set up all your repositories";
    refuse("usage", "this is no git repository", undefined, advice);
  }
  const config = relative(".", repository.configPath);
  const overruled = join(repository.foundIn ?? ".", ".gitattributes");
  return { config, attributes: join(dirname(config), "info/attributes"), overruled };
}

function globalScope(): Scope {
  const paths = globalPaths({ env: process.env });
  const config = paths.findLast((path) => isPresent(path)) ?? paths.at(-1);
  if (!config) refuse("usage", "GIT_CONFIG_GLOBAL names no file");
  const { output } = runGit("config", "--global", "--includes", "--type=path", "--get", "core.attributesFile");
  return { config, attributes: output || join(configHome(process.env), "git/attributes") };
}

/** The words that start this program: its name if it is installed on the PATH, which outlasts an upgrade of Node. */
function program(): string[] {
  const script = realpathSync(process.argv[1] ?? "");
  // npx and npm's scripts put these folders on the PATH only while they run.
  const folders = (process.env.PATH ?? "").split(delimiter).filter((folder) => !/node_modules[/\\]\.bin/.test(folder));
  const isInstalled = folders
    .map((folder) => join(folder, "confshift"))
    .some((path) => isPresent(path) && realpathSync(path) === script);
  return isInstalled ? ["confshift"] : [process.execPath, script];
}

/** Where confshift is gone, git's own merge and the system's diff take over. git would otherwise drop their side, or die. */
function settings(plugins: readonly string[]): [string, string][] {
  const [name = "", script] = program().map(shellWord);
  const isThere = script ? `test -x ${name} && test -f ${script}` : `command -v ${name} >/dev/null`;
  const flags = plugins
    .map((plugin) => ` --plugin ${shellWord(isPresent(plugin) ? resolve(plugin) : plugin)}`)
    .join("");
  const run = (command: string): string => `${script ? `${name} ${script}` : name} git ${command}${flags} --`;
  const escaped = (text: string): string => text.replaceAll("%", "%%");
  const byLines = "git merge-file --marker-size=%L -L ours -L base -L theirs %A %O %B || exit 1";
  return [
    ["merge.confshift.name", "confshift's merge by keys"],
    [
      "merge.confshift.driver",
      `if ${escaped(isThere)}; then ${escaped(run("merge"))} %O %A %B %L %P %S %X %Y; else ${byLines}; fi`,
    ],
    ["diff.confshift.command", `show() { ${isThere} && ${run("diff")} "$@" || diff -u -- "$2" "$5" || true; }; show`],
  ];
}

export const gitSetupCommand: Command = defineCommand({
  name: "git setup",
  operands: "",
  summary: "Have git merge and compare config files by their keys",
  options: {
    global: { type: "boolean", describe: "For all your repositories, and not only for this one" },
    ...EDIT_OPTIONS,
  },
  examples: [
    ["--dry-run", "Show what it would write"],
    ["--global", "Set up all your repositories"],
  ],
  run(_operands, flags, terminal) {
    const { config, attributes, overruled } = flags.global ? globalScope() : repositoryScope();
    const files = new Files(terminal);
    const changed: string[] = [];
    const edit = (path: string, change: (source: Source) => EditResult): void => {
      if (!flags["dry-run"]) attemptOn(path, "write", () => mkdirSync(dirname(path), { recursive: true }));
      const from = path === config ? "gitconfig" : undefined;
      editInPlace(path, { from, create: true, "dry-run": flags["dry-run"] }, files, terminal, (source) => {
        const result = change(source);
        if (result.source && result.source.text !== source.text) changed.push(path);
        return result;
      });
    };
    edit(config, (source) => setAll(source, settings(flags.plugin ?? []), { from: "gitconfig", type: "string" }));
    if (terminal.exitCode > 0) return;
    const choices = overruled && isPresent(overruled) ? files.read(overruled).text : "";
    edit(attributes, (source) => ({
      source: { ...source, text: withAttributes(source.text, choices, flags.plugins) },
      diagnostics: [],
    }));
    if (flags["dry-run"]) return;
    const lines = [
      changed.length > 0 ? `Changed ${changed.join(" and ")}.` : "Nothing had to change.",
      "git merges and compares config files with confshift. To undo that, run",
      `  confshift unset ${shellWord(config)} merge.confshift diff.confshift --from gitconfig`,
      `and remove the lines between the two "# confshift" comments from ${attributes}.`,
    ];
    if (!flags.quiet) terminal.print(lines.map((line) => `${printable(line)}\n`).join(""));
  },
});
