import { refuse } from "@confshift/core/format";
import type { ColorCommand } from "@confshift/tigrc";
import { areaIdentity, isQuoted, LINE_AREAS, paintedArea, readColor, splitArea } from "@confshift/tigrc/internal";
import { DEFAULT_THEME } from "./default-theme.js";

/** A number in the terminal's palette of 256, or the terminal's own colour. */
export type Color = number | "default";

/** How a piece of text is drawn. */
export interface Look {
  readonly foreground: Color;
  readonly background: Color;
  /** In lower case, such as `bold` and `reverse`. */
  readonly attributes: readonly string[];
}

/** The colours that a file gives one area. A `ColorCommand` is one. */
export interface ColorSetting extends Pick<ColorCommand, "view" | "area" | "foreground" | "background" | "attributes"> {
  /** The key of git's own, such as `color.diff.new`, from which tig takes these colours. */
  readonly gitKey?: string;
}

const UNSTYLED: Look = { foreground: "default", background: "default", attributes: [] };

function isColorSetting(setting: Partial<ColorSetting> | undefined): boolean {
  const { area, foreground, background, attributes } = setting ?? {};
  return (
    Array.isArray(attributes) && [area, foreground, background, ...attributes].every((word) => typeof word === "string")
  );
}

export function areaNameOf({ view, area }: ColorSetting): string {
  return view === undefined ? area : `${view}.${area}`;
}

/** The colours that tig ends up with. */
export class Theme {
  /** The last setting for each area. */
  readonly settings: readonly ColorSetting[];
  private readonly looks: Map<string, Look> = new Map();
  /** The areas that match lines by their start, in the order in which tig tries them. */
  private readonly lineAreas: string[] = Array.from(LINE_AREAS.values(), (start) => `"${start}"`);

  /** `defaults` are those of the system tigrc. They apply first, and are not listed in `settings`. */
  constructor(settings: readonly ColorSetting[], defaults: readonly ColorSetting[] = []) {
    if (![settings, defaults].every((list) => Array.isArray(list) && list.every(isColorSetting))) {
      refuse("usage", "a Theme takes an array of colour commands");
    }
    for (const [name, words] of Object.entries(DEFAULT_THEME)) this.apply(name, words.split(" "));
    for (const setting of [...defaults, ...settings]) {
      this.apply(paintedArea(areaNameOf(setting)), [setting.foreground, setting.background, ...setting.attributes]);
    }
    this.settings = [...new Map(settings.map((setting) => [areaIdentity(areaNameOf(setting)), setting])).values()];
  }

  /** The area that colours a line of a diff. */
  areaOfLine(line: string): string {
    return this.lineAreas.find((area) => line.toLowerCase().startsWith(area.slice(1, -1).toLowerCase())) ?? "default";
  }

  /** How an area looks in a view. A colour that is `default` is taken from the area `default`. */
  lookOf(view: string | undefined, area: string): Look {
    const ofView = view === undefined ? undefined : this.find(`${view}.${area}`);
    const { foreground, background, attributes } = ofView ?? this.find(area) ?? UNSTYLED;
    const base = this.find("default") ?? UNSTYLED;
    return {
      foreground: foreground === "default" ? base.foreground : foreground,
      background: background === "default" ? base.background : background,
      attributes,
    };
  }

  private find(name: string): Look | undefined {
    return this.looks.get(areaIdentity(paintedArea(name)));
  }

  /** tig keeps the parts that come before a word that it rejects. */
  private apply(name: string, [first = "", second = "", ...words]: readonly string[]): void {
    const { area } = splitArea(name);
    const foreground = readColor(first);
    const background = readColor(second);
    if (isQuoted(area)) this.lineAreas.push(area);
    if (foreground === undefined) return;
    const attributes = words.map((word) => word.toLowerCase());
    this.looks.set(
      areaIdentity(name),
      background === undefined
        ? { ...(this.find(name) ?? UNSTYLED), foreground }
        : { foreground, background, attributes },
    );
  }
}
