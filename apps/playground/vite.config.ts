import { defineConfig } from "vite";

export default defineConfig({
  // Relative paths let the built page be served from any folder.
  base: "./",
  build: { modulePreload: false, chunkSizeWarningLimit: 1000 },
});
