import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { runInThisContext } from "node:vm";
import { rolldown } from "rolldown";

/** Gives modules of generated code, which exist only in the bundler. Each resolves its imports from its `folder`. */
function generatedModules(modules) {
  return {
    name: "generated-modules",
    resolveId(id, importer) {
      if (id in modules) return id;
      return importer in modules
        ? this.resolve(id, join(modules[importer].folder, "entry.js"), { skipSelf: true })
        : null;
    },
    load: (id) => modules[id]?.code,
  };
}

/** Bundles into CommonJS chunks, and gives them. An entry is a file's path, or its `code` and `folder`. */
export async function bundle(entries, { plugins = [], define = {}, groups = [] } = {}) {
  const idOf = (name) => `\0entry:${name}`;
  const names = Object.keys(entries);
  const generated = names.filter((name) => entries[name].code);
  const build = await rolldown({
    input: Object.fromEntries(names.map((name) => [name, generated.includes(name) ? idOf(name) : entries[name]])),
    plugins: [generatedModules(Object.fromEntries(generated.map((name) => [idOf(name), entries[name]]))), ...plugins],
    platform: "node",
    // yargs has an `import.meta.resolve` for files of options, which the CLI does not use.
    checks: { emptyImportMeta: false },
    preserveEntrySignatures: "allow-extension",
    transform: { target: "node20", define },
  });
  const { output } = await build.generate({
    format: "cjs",
    strict: true,
    minify: true,
    codeSplitting: { groups },
    minifyInternalExports: true,
    entryFileNames: "[name].script",
    chunkFileNames: "shared-[name].script",
  });
  return output;
}

/** The chunk as the launcher runs it: a script whose value is a function. */
export function scriptOf({ code }) {
  return `(function (exports, require, __filename, launcher) {${code}\n})`;
}

/** Runs a chunk that needs no other, and gives its exports. */
export function exportsOf(chunk) {
  const exports = {};
  runInThisContext(scriptOf(chunk))(exports, createRequire(import.meta.url), fileURLToPath(import.meta.url));
  return exports;
}
