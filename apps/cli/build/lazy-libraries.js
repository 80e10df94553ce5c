// Libraries that few runs need. Each is a script of its own, which is loaded when one of its names is first used.
import { resolve } from "node:path";
import { bundle, exportsOf } from "./bundle.js";

/** `modules` are spelled as the source imports them, and `user` is the package that depends on them. */
export const LAZY_LIBRARIES = [
  { name: "yargs", user: ".", modules: ["yargs"] },
  { name: "yaml", user: "../../packages/yaml", modules: ["yaml"] },
  { name: "smol-toml", user: "../../packages/toml", modules: ["smol-toml"] },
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

/** The script exports the library's modules by their names. */
async function bundleLibrary({ name, user, modules }) {
  const code = modules.map((module) => `export * as "${module}" from "${module}";`).join("\n");
  const [chunk] = await bundle({ [`library-${name}`]: { code, folder: resolve(user) } });
  return chunk;
}

/**
 * The names come from the built library itself, so the stub cannot fall behind it.
 * A default import gets `module.exports`, so that is a function which calls the library's default export.
 */
function stubOf(module, chunk) {
  const names = Object.keys(exportsOf(chunk)[module]).filter((name) => name !== "default");
  return `let library;
    const load = () => (library ??= launcher.loadScript("${chunk.fileName}")["${module}"]);
    module.exports = (...given) => load().default(...given);
    for (const name of ${JSON.stringify(names)})
      Object.defineProperty(module.exports, name, { enumerable: true, get: () => load()[name] });`;
}

/** Takes the place of `node:module`, for a package that loads one of the libraries by `createRequire`. */
function createRequireStub(chunkOf) {
  const scripts = Object.fromEntries([...chunkOf].map(([module, { fileName }]) => [module, fileName]));
  return `const scripts = ${JSON.stringify(scripts)};
    export const createRequire = () => (module) => (scripts[module] ? launcher.loadScript(scripts[module])[module] : require(module));`;
}

/** Gives the libraries' chunks, and the plug-in that puts stubs in their place. */
export async function lazyLibraries() {
  const chunks = await Promise.all(LAZY_LIBRARIES.map(bundleLibrary));
  const chunkOf = new Map(LAZY_LIBRARIES.flatMap(({ modules }, index) => modules.map((each) => [each, chunks[index]])));
  const stubs = new Map([...chunkOf].map(([module, chunk]) => [`\0library:${module}`, stubOf(module, chunk)]));
  stubs.set("\0library:node:module", createRequireStub(chunkOf));
  const plugin = {
    name: "lazy-libraries",
    resolveId: (id) => (stubs.has(`\0library:${id}`) ? `\0library:${id}` : null),
    load: (id) => stubs.get(id),
  };
  return { chunks, plugin };
}
