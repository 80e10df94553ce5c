import { createRequire } from "node:module";

/**
 * Loads one of Node's modules only when it is needed, since an import would slow every start. The caller names its
 * type: our declarations must compile without Node's.
 */
// biome-ignore lint/suspicious/noExplicitAny: untyped unless the caller says, as `require` is
export function builtin<Module = any>(name: `node:${string}`): Module {
  return createRequire(import.meta.url)(name);
}
