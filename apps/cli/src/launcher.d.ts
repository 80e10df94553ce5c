/** What build/launcher.cjs gives each script of the bundle. */
declare const launcher: {
  /** `import()`, which a script that starts from bytecode lacks. */
  importModule(url: string): Promise<{ default?: unknown }>;
  /** Gives V8 `flags`. While bytecode is loaded, the launcher puts `undo` in their place. */
  tuneV8(tuning: { readonly flags: string; readonly undo: string }): void;
};
