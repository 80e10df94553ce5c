import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { type Format, formatNames } from "@confshift/convert";
import { refuse } from "@confshift/core/format";
import { builtin } from "@confshift/core/node-internal";

export interface PluginFlags {
  /** The formats of the modules that `--plugin` names. */
  readonly plugins?: readonly Format[];
}

function urlForRequire(name: string): string | undefined {
  const modules = builtin<typeof import("node:module")>("node:module");
  try {
    return pathToFileURL(modules.createRequire(resolve("index.js")).resolve(name)).href;
  } catch {
    return undefined;
  }
}

/** For a package that offers only `import`. Node resolves an import from the working directory only under `--eval`. */
function urlForImport(name: string): string | undefined {
  const program = "process.stdout.write(import.meta.resolve(process.argv[1]))";
  const words = ["--input-type=module", "--eval", program, "--", name];
  return (
    builtin<typeof import("node:child_process")>("node:child_process").spawnSync(process.execPath, words, {
      encoding: "utf8",
    }).stdout || undefined
  );
}

function urlOf(name: string): string {
  const isPackageName = /^(?:@[\w.-]+\/)?\w[^:]*$/.test(name);
  const url = urlForRequire(name) ?? urlForRequire(resolve(name)) ?? (isPackageName ? urlForImport(name) : undefined);
  const advice = "name a file, or a package that is installed for the working directory";
  return url ?? refuse("usage", `cannot find the plug-in ${name}`, undefined, advice);
}

async function loadPlugin(name: string): Promise<Format[]> {
  const module = await launcher
    .importModule(urlOf(name))
    .catch((error: unknown) => refuse("usage", `cannot load the plug-in ${name}: ${String(error).split("\n")[0]}`));
  // CommonJS that was compiled from an ES module has its default export one level down.
  const found = [Object(module.default).default ?? module.default].flat() as Format[];
  try {
    if (found.length > 0 && formatNames(found)) return found;
  } catch {
    // The library has refused them, but cannot name the module.
  }
  const advice = "its default export must be what defineFormat gives, or an array of those";
  return refuse("usage", `the plug-in ${name} exports no format`, undefined, advice);
}

export async function loadPlugins(names: readonly string[] = []): Promise<Format[]> {
  const plugins: Format[] = [];
  for (const name of names) plugins.push(...(await loadPlugin(name)));
  return plugins;
}
