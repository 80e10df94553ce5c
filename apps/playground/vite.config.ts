import { formatNames, formats } from "@confshift/convert";
import { defineConfig } from "vite";

export default defineConfig({
  // Relative paths let the built page be served from any folder.
  base: "./",
  build: { modulePreload: false, chunkSizeWarningLimit: 1000 },
  // The menus need only the titles. The formats themselves are loaded once, by the worker.
  define: { BUILT_TITLES: Object.fromEntries(formatNames().map((name) => [name, formats[name].title])) },
});
