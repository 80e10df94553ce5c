/// <reference types="node" />
import { createRequire } from "node:module";

interface Builtins {
  "node:child_process": typeof import("node:child_process");
  "node:os": typeof import("node:os");
  "node:v8": typeof import("node:v8");
}

/** Loads one of Node's modules only when it is needed. An import would slow every start, and few runs use these. */
export function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] {
  return createRequire(import.meta.url)(name);
}
