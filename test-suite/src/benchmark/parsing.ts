import { type FormatName, formats } from "@confshift/convert";
import { parse as parseIni } from "ini";
import { parseTree } from "jsonc-parser";
import { parse as parseToml } from "smol-toml";
import { parseDocument } from "yaml";
import { type Row, race, ratioRow } from "./measure.js";
import { converted, SIZES, sample } from "./samples.js";

interface Contest {
  readonly format: FormatName;
  readonly peer: string;
  readonly parse: (text: string) => unknown;
  /** Where the peer reads another format, it gets the same data in that one. */
  readonly peerFormat?: FormatName;
  readonly most: number;
}

const CONTESTS: readonly Contest[] = [
  { format: "pom", peer: "smol-toml", parse: parseToml, peerFormat: "toml", most: 1 },
  { format: "tigrc", peer: "smol-toml", parse: parseToml, peerFormat: "toml", most: 1 },
  { format: "gitconfig", peer: "ini", parse: parseIni, most: 1 },
  { format: "json", peer: "jsonc-parser", parse: parseTree, most: 1 },
  { format: "toml", peer: "smol-toml", parse: parseToml, most: 2 },
  // Without this option, the peer's check for duplicates would take minutes on the largest file.
  { format: "yaml", peer: "yaml", parse: (text) => parseDocument(text, { uniqueKeys: false }), most: 1.2 },
];

export function* parsingRows(): Generator<Row> {
  for (const { format, peer, parse, peerFormat, most } of CONTESTS) {
    for (const [label, size] of SIZES) {
      const text = sample(format, size);
      const peerText = peerFormat ? converted(text, format, peerFormat) : text;
      const repeats = Math.ceil(1e6 / size);
      const repeated = (work: () => unknown) => (): void => {
        for (let count = 0; count < repeats; count++) work();
      };
      const rounds = size > 1e6 ? 5 : 15;
      const ourParse = repeated(() => formats[format].parse(text));
      const [ours = 0, theirs = 0] = race(
        rounds,
        ourParse,
        repeated(() => parse(peerText)),
      );
      const speed = (text.length * repeats) / ours / 1000;
      const peerSpeed = (peerText.length * repeats) / theirs / 1000;
      const detail = `${speed.toFixed(1)} against ${peerSpeed.toFixed(1)} MB/s`;
      yield ratioRow(`Parse ${format}, ${label}: time per byte over ${peer}'s`, peerSpeed / speed, most, detail);
    }
  }
}
