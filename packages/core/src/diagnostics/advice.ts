/** An option of the libraries that a suggestion names, and the value to give it. */
export interface AdvisedOption {
  readonly option: string;
  readonly value?: string | true;
}

/** A suggestion in parts, so that a program can put its own flags or controls in the place of the options. */
export type Advice = readonly (string | AdvisedOption)[];

export function option(name: string, value?: string | true): AdvisedOption {
  return value === undefined ? { option: name } : { option: name, value };
}

/** The advice as a program that calls the libraries would follow it. */
export function adviceText(advice: Advice): string {
  const spell = ({ option, value }: AdvisedOption): string =>
    value === undefined ? `\`${option}\`` : `\`${option}: ${JSON.stringify(value)}\``;
  return advice.map((part) => (typeof part === "string" ? part : spell(part))).join("");
}
