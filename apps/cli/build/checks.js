/** The only packages that may be loaded on every run. */
const START_UP_PACKAGES = new Set(["ini", "js-yaml", "smol-toml"]);

function packagesOf(files) {
  return files.flatMap((file) => /^.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file)?.[1] ?? []);
}

/** A stand-in that no longer applies lets in the package that it replaces, and so slows the CLI down. */
export function checkPackages(mainFiles) {
  const heavy = packagesOf(mainFiles).find((name) => !START_UP_PACKAGES.has(name));
  if (heavy) throw new Error(`${heavy} would be loaded on every run; add it to build/lazy-libraries.js`);
}
