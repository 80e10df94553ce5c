// Builds the CLI when npm packs this repository or installs it from a git URL.
import { execFileSync } from "node:child_process";
import { lstatSync, mkdirSync, readFileSync, realpathSync, unlinkSync } from "node:fs";
import { basename, join } from "node:path";

const GUARD = "CONFSHIFT_PREPARING";
const { name, packageManager } = JSON.parse(readFileSync("package.json", "utf8"));
const isWindows = process.platform === "win32";

/** npm first installs the clone's own dependencies, which runs this script too, and only then packs the clone. */
function isInnerPass() {
  return process.env._PACOTE_NO_PREPARE_ !== undefined && basename(process.cwd()).startsWith("git-clone");
}

/** Under -g, that inner pass links the temporary clone into the global folder, and npm would unpack through the link. */
function undoGlobalLink() {
  const prefix = process.env.npm_config_global_prefix;
  if (!prefix || !basename(process.cwd()).startsWith("git-clone")) return;
  const installed = join(prefix, isWindows ? "" : "lib", "node_modules", name);
  if (!lstatSync(installed, { throwIfNoEntry: false })?.isSymbolicLink()) return;
  if (realpathSync(installed) !== realpathSync(".")) return;
  unlinkSync(installed);
  mkdirSync(installed);
}

function pnpm(...words) {
  const ofOuterInstall = /^npm_config_(?:global|location|prefix|force|save|omit|include|dry_run|json)$/i;
  const inherited = Object.entries(process.env).filter(([variable]) => !ofOuterInstall.test(variable));
  execFileSync("npm", ["exec", "--yes", `--package=${packageManager}`, "--", "pnpm", ...words], {
    env: { ...Object.fromEntries(inherited), CI: "true", [GUARD]: "1" },
    // `npm pack` prints the tarball's name, and nothing else belongs on standard output.
    stdio: ["ignore", 2, 2],
    shell: isWindows,
  });
}

if (!process.env.npm_config_user_agent?.startsWith("pnpm") && !process.env[GUARD] && !isInnerPass()) {
  undoGlobalLink();
  pnpm("install", "--frozen-lockfile", "--prod=false");
  pnpm("--filter", "@confshift/cli...", "run", "build");
}
