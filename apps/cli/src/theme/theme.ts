import { type ColorCommand, vocabulary } from "@confshift/tigrc";
import { areaIdentity, isQuoted, readColor } from "@confshift/tigrc/internal";
import { DEFAULT_THEME } from "./default-theme.js";

type Color = number | "default";

interface Look {
  readonly foreground: Color;
  readonly background: Color;
  readonly attributes: readonly string[];
}

const PLAIN: Look = { foreground: "default", background: "default", attributes: [] };
const ATTRIBUTE_CODES: ReadonlyMap<string, number> = new Map(
  Object.entries({ bold: 1, dim: 2, underline: 4, blink: 5, reverse: 7, standout: 7 }),
);

function colorCode(color: Color, base: 30 | 40): string {
  if (color === "default") return String(base + 9);
  return color < 8 ? String(base + color) : color < 16 ? String(base + 52 + color) : `${base + 8};5;${color}`;
}

export function nameOf({ view, area }: ColorCommand): string {
  return view === undefined ? area : `${view}.${area}`;
}

/** The colours that tig ends up with. */
export class Theme {
  /** The last command for each area that the files set. */
  readonly settings: readonly ColorCommand[];
  private readonly looks: Map<string, Look> = new Map();
  /** The areas that match lines by their start, in the order in which tig tries them. */
  private readonly lineAreas: string[] = Array.from(vocabulary.LINE_AREAS.values(), (start) => `"${start}"`);

  constructor(commands: readonly ColorCommand[]) {
    for (const [name, words] of Object.entries(DEFAULT_THEME)) this.apply(name, name, words.split(" "));
    for (const command of commands) {
      this.apply(nameOf(command), command.area, [command.foreground, command.background, ...command.attributes]);
    }
    this.settings = [...new Map(commands.map((command) => [areaIdentity(nameOf(command)), command])).values()];
  }

  areaOfLine(line: string): string {
    return this.lineAreas.find((area) => line.toLowerCase().startsWith(area.slice(1, -1).toLowerCase())) ?? "default";
  }

  paint(view: string | undefined, area: string, text: string): string {
    const { foreground, background, attributes } = this.lookOf(view, area);
    const base = this.lookOf(undefined, "default");
    const codes = [
      ...attributes.flatMap((attribute) => ATTRIBUTE_CODES.get(attribute.toLowerCase()) ?? []),
      colorCode(foreground === "default" ? base.foreground : foreground, 30),
      colorCode(background === "default" ? base.background : background, 40),
    ];
    return `\x1b[${codes.join(";")}m${text}\x1b[0m`;
  }

  private lookOf(view: string | undefined, area: string): Look {
    const ofView = view === undefined ? undefined : this.looks.get(areaIdentity(`${view}.${area}`));
    return ofView ?? this.looks.get(areaIdentity(area)) ?? PLAIN;
  }

  /** tig keeps the parts that come before a word that it rejects. */
  private apply(name: string, area: string, [first = "", second = "", ...attributes]: readonly string[]): void {
    const old = this.looks.get(areaIdentity(name)) ?? PLAIN;
    const foreground = readColor(first);
    const background = readColor(second);
    if (isQuoted(area)) this.lineAreas.push(area);
    if (foreground === undefined) return;
    this.looks.set(
      areaIdentity(name),
      background === undefined ? { ...old, foreground } : { foreground, background, attributes },
    );
  }
}
