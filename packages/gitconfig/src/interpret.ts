// git's readings of a value, as `git config --type` gives them. Each gives undefined for what git refuses.

const INTEGER = /^[ \t\n\v\f\r]*([+-]?)(?:0x([0-9a-f]+)|(0[0-7]*)|([1-9]\d*))([kmg]?)$/i;
const UNITS: Readonly<Record<string, bigint>> = { "": 1n, k: 1024n, m: 1024n ** 2n, g: 1024n ** 3n };

export function readInt(text: string, bits: 32 | 64 = 64): bigint | undefined {
  const [match, sign, hex, octal, decimal = "0", unit = ""] = (text.length < 100 && INTEGER.exec(text)) || [];
  if (!match) return undefined;
  const magnitude = BigInt(hex ? `0x${hex}` : octal ? `0o${octal}` : decimal) * (UNITS[unit.toLowerCase()] ?? 1n);
  if (magnitude >= 2n ** BigInt(bits - 1)) return undefined;
  return sign === "-" ? -magnitude : magnitude;
}

export function readBoolWord(text: string): boolean | undefined {
  if (/^(?:true|yes|on)$/i.test(text)) return true;
  return /^(?:false|no|off)$/i.test(text) ? false : undefined;
}

export function readBool(text: string): boolean | undefined {
  if (text === "") return false;
  const number = readInt(text, 32);
  return number === undefined ? readBoolWord(text) : number !== 0n;
}
