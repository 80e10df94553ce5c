// The tree has yq's names, so that people's paths carry over.
export const ATTRIBUTE = "+@";
export const CONTENT = "+content";

const NAME_START = String.raw`:A-Z_a-z\xc0-\xd6\xd8-\xf6\xf8-\u02ff\u0370-\u037d\u037f-\u1fff\u200c-\u200d\u2070-\u218f\u2c00-\u2fef\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\ufffd\u{10000}-\u{effff}`;
const NAME = new RegExp(String.raw`^[${NAME_START}][${NAME_START}\d.\xb7\u0300-\u036f\u203f\u2040-]*$`, "u");

export function isName(text: string): boolean {
  return NAME.test(text);
}

export function isAttribute(key: string): boolean {
  return key.startsWith(ATTRIBUTE);
}

/** The name that the text has for the key of an attribute or an element. */
export function nameOf(key: string): string {
  return isAttribute(key) ? key.slice(ATTRIBUTE.length) : key;
}
