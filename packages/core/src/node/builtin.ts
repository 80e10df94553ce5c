/// <reference types="node" />
import { createRequire } from "node:module";

/** Loads one of Node's modules only when it is needed. An import would slow every start, and few runs use these. */
export function builtin(name: "node:child_process"): typeof import("node:child_process");
export function builtin(name: "node:os"): typeof import("node:os");
export function builtin(name: "node:v8"): typeof import("node:v8");
export function builtin(name: string): unknown {
  return createRequire(import.meta.url)(name);
}
