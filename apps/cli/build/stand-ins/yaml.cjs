// The yaml package is a bundle of its own, loaded when YAML is first read.
for (const name of ["Composer", "CST", "Lexer", "Parser", "isAlias", "isMap", "isScalar"]) {
  let value;
  Object.defineProperty(exports, name, { enumerable: true, get: () => (value ??= require("./yaml.cjs")[name]) });
}
