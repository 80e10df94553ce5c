// Libraries that few runs need. Each is a bundle of its own, which the main bundle loads when it first uses a name from it.
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { build } from "esbuild";

/** `modules` are spelled as the source imports them, and `user` is the package that depends on them. */
export const LAZY_LIBRARIES = [
  { name: "yargs", user: ".", modules: ["yargs"] },
  { name: "yaml", user: "../../packages/yaml", modules: ["yaml"] },
  { name: "chardet", user: "../../packages/core", modules: ["chardet"] },
  { name: "diff", user: ".", modules: ["diff"] },
  { name: "saxes", user: "../../packages/xml", modules: ["saxes"] },
  { name: "ignore", user: ".", modules: ["ignore"] },
  { name: "picomatch", user: ".", modules: ["picomatch"] },
  {
    name: "ajv",
    user: "../../packages/schema",
    modules: [
      "ajv/dist/ajv.js",
      "ajv/dist/2019.js",
      "ajv/dist/2020.js",
      "ajv-formats/dist/formats.js",
      "@eslint-community/regexpp",
    ],
  },
];

/** yargs is an ES module, and asks for its own URL. */
const AS_COMMONJS = {
  define: { "import.meta.url": "bundleUrl" },
  banner: { js: '"use strict"; const bundleUrl = require("node:url").pathToFileURL(__filename).href;' },
};

/** Writes dist/NAME.cjs for each library, which exports its modules by their names. Gives the files that went in. */
export async function bundleLazyLibraries(shared) {
  const results = await Promise.all(
    LAZY_LIBRARIES.map(({ name, user, modules }) => {
      const contents = modules.map((module) => `exports["${module}"] = require("${module}");`).join("\n");
      return build({ ...shared, ...AS_COMMONJS, stdin: { contents, resolveDir: user }, outfile: `dist/${name}.cjs` });
    }),
  );
  return results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
}

/**
 * The names come from the built library itself, so the replacement cannot fall behind it.
 * A default import gets `module.exports`, so that is a function which calls the library's default export.
 */
function replacementFor(module) {
  const { name } = LAZY_LIBRARIES.find(({ modules }) => modules.includes(module));
  const names = Object.keys(createRequire(import.meta.url)(resolve(`dist/${name}.cjs`))[module]);
  return `let library;
    const load = () => (library ??= require("./${name}.cjs")["${module}"]);
    module.exports = (...given) => (load().default ?? load())(...given);
    for (const name of ${JSON.stringify(names)})
      Object.defineProperty(module.exports, name, { enumerable: true, get: () => load()[name] });`;
}

/** Takes the place of `node:module`, for a package that loads one of the libraries by `createRequire`. */
function createRequireReplacement() {
  const files = LAZY_LIBRARIES.flatMap(({ name, modules }) => modules.map((module) => [module, `./${name}.cjs`]));
  return `const files = ${JSON.stringify(Object.fromEntries(files))};
    export const createRequire = () => (module) => (files[module] ? require(files[module])[module] : require(module));`;
}

export const lazyLibraries = {
  name: "lazy-libraries",
  setup(bundler) {
    const modules = new Set(["node:module", ...LAZY_LIBRARIES.flatMap((library) => library.modules)]);
    const bundles = new Set(LAZY_LIBRARIES.map(({ name }) => `./${name}.cjs`));
    bundler.onResolve({ filter: /^[a-z@]|\.cjs$/ }, ({ path }) => {
      if (bundles.has(path)) return { path, external: true };
      return modules.has(path) ? { path, namespace: "lazy" } : undefined;
    });
    bundler.onLoad({ filter: /./, namespace: "lazy" }, ({ path }) => ({
      contents: path === "node:module" ? createRequireReplacement() : replacementFor(path),
    }));
  },
};
