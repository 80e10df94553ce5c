import { loadSettings } from "@confshift/tig/internal";
import { type Command, defineCommand } from "../../command.js";
import { Files } from "../../files/files.js";
import { INPUT_OPTIONS, inputOptions } from "../../options.js";
import { hasColor, STDOUT } from "../../streams.js";
import { listAreas, PREVIEW_WIDTH, paintPreview } from "../../theme/paint.js";
import { settingsFiles } from "./open.js";

export const colorsCommand: Command = defineCommand({
  name: "tig colors",
  operands: "[file]",
  summary: "Preview a theme; by default the one that tig loads",
  options: INPUT_OPTIONS,
  examples: [["theme.tigrc", "Show a main view, a diff view and the areas that are set"]],
  run(paths, flags, terminal) {
    const reader = new Files(terminal, flags.encoding);
    const { files, includes } = settingsFiles(reader, paths, flags);
    const { settings, diagnostics } = loadSettings(files, { ...inputOptions(flags), includes, sources: includes });
    terminal.report(diagnostics);
    if (!settings) return;
    const { theme } = settings;
    const paints = hasColor(STDOUT) && (process.stdout.columns || PREVIEW_WIDTH) >= PREVIEW_WIDTH;
    terminal.print((paints ? paintPreview(theme) : "") + listAreas(theme, paints));
    if (theme.settings.length === 0) terminal.inform("no colours are set, so tig uses its own");
  },
});
