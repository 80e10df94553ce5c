/** Bytes 80 to 9F. Spelled out because some Node releases decode this code page as Latin-1. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** The standard name for an encoding's label, or undefined for an unknown one. */
export function encodingNamed(label: string): string | undefined {
  const name = label
    .toLowerCase()
    .replace(/^utf[-_]?(8|16|32)[-_]?/, "utf-$1")
    .replace("latin-1", "latin1");
  if (/^utf-32[lb]e$/.test(name)) return name;
  try {
    return new TextDecoder(name).encoding;
  } catch {
    return undefined;
  }
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean, fatal: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const characters: string[] = [];
  for (let at = 0; at < bytes.length; at += 4) {
    const point = at + 4 <= bytes.length ? view.getUint32(at, littleEndian) : Number.POSITIVE_INFINITY;
    const valid = point <= 0x10ffff && (point < 0xd800 || point > 0xdfff);
    if (!valid && fatal) throw new TypeError("invalid UTF-32");
    characters.push(String.fromCodePoint(valid ? point : 0xfffd));
  }
  return characters.join("");
}

/** Each byte is its own code point. `TextDecoder` takes both names for Windows-1252. */
function decodeLatin1(bytes: Uint8Array, isAscii: boolean, fatal: boolean): string {
  const text = new TextDecoder("utf-16le").decode(encodeUnits(bytes, 2, true));
  if (isAscii && fatal && /[\x80-\xff]/.test(text)) throw new TypeError("invalid ASCII");
  return isAscii ? text.replace(/[\x80-\xff]/g, "\ufffd") : text;
}

/** Keeps a byte-order mark. Bad bytes throw when `fatal`, and become U+FFFD otherwise. */
export function decodeBytes(bytes: Uint8Array, encoding: string, fatal: boolean): string {
  if (encoding.startsWith("utf-32")) return decodeUtf32(bytes, encoding === "utf-32le", fatal);
  if (encoding === "iso-8859-1" || encoding === "us-ascii") return decodeLatin1(bytes, encoding === "us-ascii", fatal);
  // Only Unicode has such a mark. With `ignoreBOM`, Node 20 drops a leading "ÿ" from Windows-1252.
  const text = new TextDecoder(encoding, { fatal, ignoreBOM: encoding.startsWith("utf-") }).decode(bytes);
  if (encoding !== "windows-1252") return text;
  return text.replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252.charAt(character.charCodeAt(0) - 0x80));
}

export function decodeIfValid(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return decodeBytes(bytes, encoding, true);
  } catch {
    return undefined;
  }
}

function encodeUnits(units: readonly number[] | Uint8Array, size: 2 | 4, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(units.length * size));
  units.forEach((unit, index) => {
    if (size === 2) view.setUint16(index * size, unit, littleEndian);
    else view.setUint32(index * size, unit, littleEndian);
  });
  return new Uint8Array(view.buffer);
}

const legacyTables: Map<string, Map<string, number[]>> = new Map();

/** The platform only decodes legacy encodings, so their byte sequences are learnt by decoding each one. */
function legacyTable(encoding: string): Map<string, number[]> {
  const table = new Map<string, number[]>();
  const learn = (bytes: number[]): boolean => {
    const character = decodeBytes(Uint8Array.from(bytes), encoding, false);
    const known = character.length === 1 && character !== "\ufffd";
    if (known && !table.has(character)) table.set(character, bytes);
    return known;
  };
  for (let lead = 0; lead < 0x100; lead++) {
    if (learn([lead]) || encoding === "us-ascii") continue;
    for (let trail = 0x40; trail < 0x100; trail++) learn([lead, trail]);
  }
  return table;
}

/** The bytes of `text`, or the first character that the encoding lacks. */
export function encodeText(text: string, encoding: string): Uint8Array | string {
  const littleEndian = encoding.endsWith("le");
  if (encoding === "utf-8") return new TextEncoder().encode(text);
  if (encoding.startsWith("utf-16")) {
    return encodeUnits(
      Array.from({ length: text.length }, (_, at) => text.charCodeAt(at)),
      2,
      littleEndian,
    );
  }
  if (encoding.startsWith("utf-32")) {
    return encodeUnits(
      Array.from(text, (character) => character.codePointAt(0) ?? 0),
      4,
      littleEndian,
    );
  }
  const table = legacyTables.get(encoding) ?? legacyTable(encoding);
  legacyTables.set(encoding, table);
  const bytes: number[] = [];
  for (const character of text) {
    const sequence = table.get(character);
    if (!sequence) return character;
    bytes.push(...sequence);
  }
  return Uint8Array.from(bytes);
}

/** Undoes the `%20` escapes of a URI. Text with a malformed one stays as it is. */
export function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
