import { createRequire } from "node:module";

/** Loads a module of Node's late, since an import slows every start. The caller types it: users may lack Node's types. */
export function builtin<Module>(name: `node:${string}`): Module {
  return createRequire(import.meta.url)(name);
}
