import type { FormatName } from "@confshift/convert";

/** vite.config.ts makes this from the list of formats. */
declare const BUILT_TITLES: Record<FormatName, string>;

export const FORMAT_TITLES: Readonly<Record<FormatName, string>> = BUILT_TITLES;
