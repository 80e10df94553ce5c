const APPEND = "((all, more) => { for (const error of more) all.push(error); return all; })(vErrors, ";

/**
 * Mends two faults in the code that ajv generates. It copies all earlier errors each time that a reference
 * fails, which takes minutes for a long list of bad items. And it notes the evaluated keys in an object where
 * `constructor` and `__proto__` are always found. ajv's version is pinned, and the tests fail where its code differs.
 */
export function mended(code: string): string {
  // String literals hold the schema's own text, and are matched only to be passed over.
  const parts = /"[^"\\]*(?:\\.[^"\\]*)*"|vErrors\.concat\(|\bprops\d+ (?:=|\|\|) \{\}/g;
  return code.replace(parts, (found) => {
    if (found.startsWith('"')) return found;
    return found.startsWith("props") ? found.replace("{}", "Object.create(null)") : APPEND;
  });
}
