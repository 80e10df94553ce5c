import type { Likeness, Sample } from "@confshift/core/format";

/** Lines that POM could read, but that belong to another language: `a==1`, `a = (`, `a=$(b)`. */
const FOREIGN_LINE = /^[^=]*=(?:=|\s*(?:\$\(|[({[]\s*$|\(\s*"))/;
/** KDE, GTK and systemd write their keys so, and a dot in their headers does not nest. */
const TIGHT_KEY = /^[A-Z][^=\s]*=/;

export function likeness({ text, share }: Sample): Likeness | undefined {
  // INI marks its hints with a semicolon, and git config indents its keys.
  if (/^# confshift: /m.test(text) && !/^\t/m.test(text)) return "likely";
  const isIni = /^\[/m.test(text) && share(TIGHT_KEY) > 0 && share(/^[^=]*\s=/) === 0;
  return isIni || share(FOREIGN_LINE) > 0.1 ? undefined : "possible";
}
