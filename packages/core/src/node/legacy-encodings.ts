/** An encoding that detection can choose. */
export interface LegacyEncoding {
  readonly name: string;
  /** What chardet calls it, in small letters. chardet does not tell close relatives apart. */
  readonly aliases: readonly string[];
  /** Its letters are Latin, so the text could also be Windows-1252. */
  readonly isLatin?: boolean;
  /** Whether words that were decoded from `bytes` in this encoding could belong to a language that uses it. */
  fits(words: string, bytes: Uint8Array): boolean;
}

/** Names and rare characters break any rule, so this share of a text is enough. */
const MOST = 0.9;

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

/** For an alphabet other than Latin. A wrong encoding gives words that break the rules of spelling in `word`. */
function spelledAs(word: RegExp): LegacyEncoding["fits"] {
  return (words) => {
    const found = words.split(/[\x00-\x40[-`{-\x7f\xa0«»„“”‘’–—…№،؛؟]+/).filter((piece) => /[^A-Za-z]/.test(piece));
    const isCapitals = (piece: string): boolean => piece !== piece.toLowerCase() && piece === piece.toUpperCase();
    const regular = found.filter((piece) => {
      const rest = piece.slice(1);
      return word.test(piece.toLowerCase()) && (rest === rest.toLowerCase() || isCapitals(piece));
    });
    // KOI8-R and Windows-1251 have each other's capitals as small letters.
    return regular.length >= found.length * MOST && found.filter(isCapitals).length * 2 <= found.length;
  };
}

/** For Latin letters. All that are not ASCII must be in one of the `alphabets`. */
function writtenIn(...alphabets: string[]): LegacyEncoding["fits"] {
  return (words) => {
    const letters = [...words.toLowerCase().replace(/[\x00-\x7f\xa0«»„“”‘’–—…€©®°]|\u0307/g, "")];
    return alphabets.some((alphabet) => letters.every((letter) => alphabet.includes(letter)));
  };
}

/**
 * For Chinese, Japanese and Korean. Their standards put the everyday characters together, so nearly all
 * characters of a text start with a byte in `leads`, and end with one in `trails`.
 */
function everydayCharacters(leads: RegExp, trails: RegExp): LegacyEncoding["fits"] {
  return (words, bytes) => {
    const pairs = String.fromCharCode(...bytes).match(/[\x80-\xff]./gs) ?? [];
    const everyday = pairs.filter((pair) => leads.test(pair.charAt(0)) && trails.test(pair.charAt(1)));
    // An accented Latin letter and the letter after it can pass for one character, but not for several in a row.
    const standsInRows = count(words, /[^\x00-\x7f]+/g) * 1.5 <= pairs.length;
    return everyday.length >= pairs.length * MOST && standsInRows;
  };
}

export function legacyEncodings(): LegacyEncoding[] {
  const cyrillic = spelledAs(/^(?![ъыь]|.*[аеиоуыэюя][ъыь])(?:[а-яё-џґ]{1,3}|(?=.*[аеёиоуъыэюяіїєр])[а-яё-џґ]+)$/);
  const greek = spelledAs(/^(?!.*ς.|.+σ$|.*[ά-ίόύώ].*[ά-ίόύώ])(?:[ά-ώ]{1,4}|(?=.*[ά-ίόύώΐ])[ΐά-ώ]+)$/);
  const central = writtenIn("ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "áéíóöőúüű", "čćđšž", "ăâîşţ");
  const high = /[\xa1-\xfe]/;
  return [
    { name: "windows-1251", aliases: [], fits: cyrillic },
    { name: "koi8-r", aliases: [], fits: cyrillic },
    { name: "koi8-u", aliases: ["koi8-r"], fits: cyrillic },
    { name: "iso-8859-5", aliases: [], fits: cyrillic },
    { name: "ibm866", aliases: [], fits: cyrillic },
    { name: "windows-1253", aliases: ["iso-8859-7"], fits: greek },
    { name: "iso-8859-7", aliases: ["windows-1253"], fits: greek },
    { name: "windows-1255", aliases: ["iso-8859-8"], fits: spelledAs(/^(?!.*[ךםןףץ].|..+[כמנ]$)[א-ת]+$/) },
    { name: "windows-1256", aliases: [], fits: spelledAs(/^(?!.*ة.)[\u0621-\u0652پچژکگ\u200c]+$/) },
    { name: "windows-874", aliases: [], fits: spelledAs(/^(?![ะ-ฺๅ-๎]|.*[เ-ไ](?![ก-ฮ])|.*[ะ-ู][ัิ-ู])[ก-๎]+$/) },
    { name: "windows-1250", aliases: ["iso-8859-2"], isLatin: true, fits: central },
    { name: "iso-8859-2", aliases: ["windows-1250"], isLatin: true, fits: central },
    { name: "windows-1254", aliases: ["iso-8859-9"], isLatin: true, fits: writtenIn("âçğıîöşûü") },
    { name: "windows-1257", aliases: [], isLatin: true, fits: writtenIn("ąčęėįšųūž", "āčēģīķļņšūž") },
    { name: "shift_jis", aliases: [], fits: everydayCharacters(/[\x81-\x83\x88-\x98]/, /[\x40-\xfc]/) },
    { name: "gbk", aliases: ["gb18030"], fits: everydayCharacters(/[\xa1\xa3\xb0-\xd7]/, high) },
    { name: "big5", aliases: [], fits: everydayCharacters(/[\xa1\xa4-\xc6]/, /[\x40-\xfe]/) },
    { name: "euc-jp", aliases: [], fits: everydayCharacters(/[\xa1\xa3-\xa5\xb0-\xcf]/, high) },
    { name: "euc-kr", aliases: [], fits: everydayCharacters(/[\xa1\xb0-\xc8]/, high) },
  ];
}
