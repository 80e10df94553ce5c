import { encode, type Source } from "@confshift/core";

/** Whether a file's encoding has a character that is not ASCII. */
export type Repertoire = (character: string) => boolean;

export const UNICODE: Repertoire = () => true;

const NAMED: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&apos;",
};

/** Readers turn these into a line feed, in XML 1.0 or 1.1, or take them only as references. */
const UNSTABLE = /[\r\x7f-\x9f\u2028]/;

function reference(character: string): string {
  return NAMED[character] ?? `&#x${character.codePointAt(0)?.toString(16).toUpperCase()};`;
}

function standsAsItIs(character: string, has: Repertoire): boolean {
  return character > "\x7f" && !UNSTABLE.test(character) && has(character);
}

function escaped(text: string, special: RegExp, has: Repertoire): string {
  return text.replace(special, (character) => (standsAsItIs(character, has) ? character : reference(character)));
}

export function escapeText(text: string, has: Repertoire): string {
  // White space alone could be read as the layout of an empty element.
  if (/^[ \t\n]+$/.test(text)) return text.replace(/./gs, reference);
  return escaped(text, /[&<>\r\x7f-\u{10ffff}]/gu, has);
}

/** Readers turn a tab or a line end in an attribute into a space. */
export function escapeAttribute(text: string, quote: string, has: Repertoire): string {
  return escaped(text, quote === '"' ? /["&<\t\n\r\x7f-\u{10ffff}]/gu : /['&<\t\n\r\x7f-\u{10ffff}]/gu, has);
}

/** A section ends before whatever it cannot hold, and another starts after it. */
export function spellCdata(text: string, has: Repertoire): string {
  const inner = text
    .replaceAll("]]>", "]]]]><![CDATA[>")
    .replace(/[\r\x7f-\u{10ffff}]/gu, (character) =>
      standsAsItIs(character, has) ? character : `]]>${reference(character)}<![CDATA[`,
    );
  return `<![CDATA[${inner}]]>`;
}

export function declaredEncoding(text: string): string | undefined {
  return /^<\?xml\s[^>]*?\sencoding\s*=\s*["']([^"']+)/.exec(text)?.[1];
}

/** Where the declaration and the bytes are not known to agree, only ASCII is safe. */
export function repertoireOf({ text, encoding }: Source): Repertoire {
  const declared = declaredEncoding(text)?.toLowerCase() ?? "utf-8";
  if (declared.startsWith("utf-") && (encoding ?? "utf").startsWith("utf")) return UNICODE;
  return (character) => {
    try {
      return declared === encoding && encode({ name: "", text: character, encoding }).length > 0;
    } catch {
      return false;
    }
  };
}
