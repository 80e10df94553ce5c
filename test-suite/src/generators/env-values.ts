import fc, { type Arbitrary } from "fast-check";

// No piece names a command or starts a path, so that sh does no harm even where a value is badly quoted.
const PIECES = [
  ..."zq Zq 18 true é 日本 n t r 0101 a/b C:\\ zq_var $zq $ZQ $5 $$ $( ${ :-".split(" "),
  ..."# ; = : , \\ \\ \\\\ \" \" ' ' ` $ % ! & | < * ? ( ) [ ] { } ~".split(" "),
  ...[" ", " ", "\t", " #", "\n", "\r", "\u00a0", "\u2028", `\${zq}`, `\${zq:-x}`],
];

/** Values that trip up some reader of .env files. */
export const awkwardValues: Arbitrary<string> = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 5 })
  .map((parts) => parts.join(""));
