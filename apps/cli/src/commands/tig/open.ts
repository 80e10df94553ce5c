import { ConfigError, detectFormat, type FormatName, type Source } from "@confshift/convert";
import { formatNamed } from "@confshift/convert/node-internal";
import type { IncludeHost } from "@confshift/core";
import type { SettingsFile } from "@confshift/tig/internal";
import { findSettingsFiles } from "@confshift/tig/node-internal";
import type { Files } from "../../files/files.js";
import type { PluginFlags } from "../../plugins.js";

interface FormatFlags extends PluginFlags {
  readonly from?: FormatName;
}

/** A file that the user has named, with the format that is given or detected. */
export function openSettings(source: Source, flags: FormatFlags): SettingsFile {
  if (flags.from) return { source, format: formatNamed(flags.from, flags) };
  const { format, dialect, diagnostics } = detectFormat(source, flags);
  if (!format) throw new ConfigError(diagnostics);
  return { source, format: formatNamed(dialect ?? format, flags) };
}

/** The files that the user has named, or with none named, all that tig loads here. */
export function settingsFiles(
  reader: Files,
  paths: readonly string[],
  flags: FormatFlags,
): { files: readonly SettingsFile[]; includes: IncludeHost } {
  if (paths.length === 0) return findSettingsFiles(reader);
  return { files: paths.map((path) => openSettings(reader.read(path), flags)), includes: reader.includeHost() };
}
