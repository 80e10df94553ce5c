/** A stretch of the text; `end` is exclusive. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** Text with its references expanded and its line ends made LF. */
export interface Value extends Range {
  readonly value: string;
  /** The first reference that could not be expanded. */
  readonly unread: Range | undefined;
}

/** From the name to the closing quote. */
export interface Attribute extends Value {
  readonly name: string;
  /** Just past the opening quote. */
  readonly valueStart: number;
}

/** All the text and CDATA sections between two other pieces. */
export interface Text extends Value {
  readonly type: "text";
  /** It is written as white space alone, with no reference or CDATA section. */
  readonly isBlank: boolean;
  readonly hasCdata: boolean;
}

/** An element without what it holds. `innerEnd` and `end` are known once it is closed. */
export interface Tags extends Range {
  readonly name: string;
  readonly attributes: readonly Attribute[];
  /** What stands between the tags. Both offsets are `end` in a tag that closes itself. */
  readonly innerStart: number;
  readonly innerEnd: number;
  /** `xml:space="preserve"` is in force. */
  readonly keepsSpace: boolean;
}

export interface Element extends Tags {
  readonly type: "element";
  readonly pieces: readonly Piece[];
}

export interface Aside extends Range {
  readonly type: "comment" | "instruction" | "doctype";
}

export type Piece = Element | Text | Aside;

/** Hears the markup in the order of the text. */
export interface MarkupListener {
  open(tags: Tags): void;
  piece(piece: Text | Aside): void;
  close(tags: Tags): void;
}

export function isElement(piece: Piece): piece is Element {
  return piece.type === "element";
}

export function isText(piece: Piece): piece is Text {
  return piece.type === "text";
}

export function closesItself({ innerStart, end }: Element): boolean {
  return innerStart === end;
}

export function hasBlankLine(text: string): boolean {
  return /\n[ \t\r]*\n/.test(text);
}
