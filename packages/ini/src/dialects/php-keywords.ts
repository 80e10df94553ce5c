import { option, textOf } from "@confshift/core/format";
import type { Caution, NewValue } from "../review.js";
import { isCode, KEYWORD, spellValue } from "./php-values.js";

/** The switches of PHP and php-fpm that have no dot in their names. */
const SWITCH =
  /^(?:engine|short_open_tag|output_buffering|implicit_flush|expose_php|(?:display|log|html|xmlrpc|track|ignore_repeated)_\w*(?:errors|source)|report_\w+|register_argc_argv|auto_(?:globals_jit|detect_line_endings)|enable_\w+|file_uploads|allow_url_\w+|ignore_user_abort|daemonize|clear_env|(?:catch|decorate)_workers_output|log_buffering|php_(?:admin_)?(?:flag|value)\[.*\])$/;

/** Whether the key, or the value that it had, shows that the text is meant for PHP to work out. */
function isMeantAsCode({ node: { text }, key, old }: NewValue, like: string): boolean {
  if (old && (isCode(like) || /^[01]$/.test(like))) return true;
  if (!KEYWORD.test(text)) return /error_reporting|^syslog\./.test(key);
  return (SWITCH.test(key) && !/^null$/i.test(text)) || (key.includes(".") && /^[Oo](?:n|ff)$/.test(text));
}

/** Text that looks like a keyword or a constant may be either, and only quotes tell PHP which. */
export function reviewKeywords(value: NewValue): Caution | undefined {
  const { node, old, fileName } = value;
  const { text } = node;
  if (node.kind !== "string" || /^(?:true|false|None)$/.test(text)) return undefined;
  const like = old?.span ? textOf(old.span) : "";
  const isBare = (KEYWORD.test(text) || isCode(text)) && spellValue(text, false, like) === text;
  if (KEYWORD.test(text) && !isBare && !/^["']/.test(like))
    return {
      kind: "noted",
      message: `${text} is written in quotes, so that PHP reads the word and not an empty value`,
    };
  if (!isBare || isMeantAsCode(value, like) || KEYWORD.test(like)) return undefined;
  const meaning = KEYWORD.test(text)
    ? `reads it as ${/^(?:on|yes|true)$/i.test(text) ? '"1"' : "an empty value"}`
    : "takes it for its own constants";
  return {
    kind: "assumed",
    message: `${text} is written without quotes, so PHP ${meaning}`,
    suggestion:
      fileName === undefined
        ? `for the text itself, write "${text}", or put the comment "confshift-value: literal" above it in the input`
        : [option("type", "string"), ` writes "${text}", which is the text itself`],
  };
}
