import type { Source } from "@confshift/core";
import { Report } from "@confshift/core/format";
import type { LineListener, RepeatRule, Scan } from "./dialect.js";
import { HintTracker } from "./hint-tracker.js";

interface Appearances {
  count: number;
  shareKey: boolean;
  /** The number of the appearance in which each key was last seen. */
  readonly keys: Map<string, number>;
}

/** A quick look, which spares most files a second scan. */
function mayRepeat(text: string): boolean {
  const headers = text.match(/^[ \t]*\[[^\]\n]*/gm)?.map((header) => header.replace(/\s/g, "")) ?? [];
  return new Set(headers).size < headers.length || /confshift:.*item/.test(text);
}

function namesOfLists(source: Source, scan: Scan, isList: RepeatRule): Set<string> {
  const report = new Report();
  const hints = new HintTracker(report);
  const lists = new Set<string>();
  const sections = new Map<string, Appearances>();
  let current: Appearances | undefined;
  const listener: LineListener = {
    blank: () => hints.take(),
    comment: (comment, inline) => inline || hints.accept(comment),
    header({ names: [name = "", deeper], span }) {
      const hint = hints.take();
      current = deeper === undefined && !hint?.nested ? sections.get(name) : undefined;
      if (deeper !== undefined || hint?.nested || span.start === span.end) return;
      if (hint?.shape === "item") lists.add(name);
      current ??= { count: 0, shareKey: false, keys: new Map() };
      current.count++;
      sections.set(name, current);
    },
    setting({ name }) {
      hints.take();
      if (!current) return;
      current.shareKey ||= (current.keys.get(name) ?? current.count) < current.count;
      current.keys.set(name, current.count);
    },
  };
  scan(source, listener, report);
  for (const [name, { count, shareKey }] of sections) if (count > 1 && isList(name, shareKey)) lists.add(name);
  return lists;
}

/** A scanner that numbers the sections of a list: the second `[Peer]` gets the names `Peer` and `1`. */
export function numberingRepeats(scan: Scan, isList: RepeatRule): Scan {
  return (source, listener, report) => {
    const lists = mayRepeat(source.text) ? namesOfLists(source, scan, isList) : undefined;
    if (!lists?.size) return scan(source, listener, report);
    const numbers = new Map<string, number>();
    const numbering: LineListener = {
      blank: () => listener.blank(),
      comment: (comment, inline) => listener.comment(comment, inline),
      setting: (setting) => listener.setting(setting),
      header(header) {
        const [name = "", ...deeper] = header.names;
        if (!lists.has(name)) return listener.header(header);
        const isItem = deeper.length === 0 && header.span.end > header.span.start;
        const number = (numbers.get(name) ?? -1) + (isItem ? 1 : 0);
        numbers.set(name, number);
        listener.header({ ...header, names: [name, String(number), ...deeper], form: isItem ? "item" : header.form });
      },
    };
    scan(source, numbering, report);
  };
}
