import { createRequire } from "node:module";

/** Loads a module of Node's late, since an import slows every start. The caller types it: users may lack Node's types. */
// biome-ignore lint/suspicious/noExplicitAny: untyped unless the caller says, as `require` is
export function builtin<Module = any>(name: `node:${string}`): Module {
  return createRequire(import.meta.url)(name);
}
