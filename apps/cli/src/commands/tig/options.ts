import { installedTigVersion } from "@confshift/tig/node-internal";

export const VERSION_OPTIONS = {
  "tig-version": { type: "string", describe: "The release of tig, such as 2.5.5; the installed one by default" },
} as const;

export function tigVersionOf(flags: { "tig-version"?: string }): string | undefined {
  return flags["tig-version"] ?? installedTigVersion();
}
