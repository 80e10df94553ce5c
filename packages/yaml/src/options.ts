import type { FormatOptions } from "@confshift/core";
import { refuse } from "@confshift/core/format";

export type YamlVersion = "1.1" | "1.2";

declare module "@confshift/core" {
  interface FormatOptions {
    /** The version by which YAML without a `%YAML` line is read; 1.2 by default. */
    yamlVersion?: YamlVersion;
  }
}

export function versionOf({ yamlVersion }: FormatOptions): YamlVersion | undefined {
  if (yamlVersion === undefined || yamlVersion === "1.1" || yamlVersion === "1.2") return yamlVersion;
  return refuse("usage", 'the option yamlVersion takes one of "1.1", "1.2"');
}
