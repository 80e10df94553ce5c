import type { Format, StringifyOptions } from "../format-types.js";
import { fromJS } from "../model/plain-data.js";
import { checkedOptions } from "../reading/options.js";
import type { Source } from "../text/source.js";
import { type Listener, unwrap } from "./parse.js";

/** A format, or the way to choose one from a call's options and the source, as among dialects. */
export type FormatChoice<Options> = Format | ((options: Options, source?: Source) => Format);

/**
 * Writes plain data, bigints, dates, maps, sets and whatever has a `toJSON`.
 * @throws ConfigError
 */
export type Stringify<Options = unknown> = (value: unknown, options?: StringifyOptions & Listener & Options) => string;

export function chooseFormat<Options>(choice: FormatChoice<Options>, options: Options, source?: Source): Format {
  return typeof choice === "function" ? choice(options, source) : choice;
}

export function plainStringifier<Options = unknown>(choice: FormatChoice<Options>): Stringify<Options> {
  return (value, given) => {
    const options = checkedOptions(given);
    const { text, diagnostics } = chooseFormat<Options>(choice, options).stringify({ root: fromJS(value) }, options);
    return unwrap(text, diagnostics, options);
  };
}
