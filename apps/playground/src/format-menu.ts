import { FORMAT_TITLES } from "./format-titles.js";

/** Adds the formats to a menu, and then the dialects of each format as a group. */
export function addFormats(menu: HTMLSelectElement, only: object = FORMAT_TITLES): void {
  const entries = Object.entries(FORMAT_TITLES)
    .filter(([name]) => name in only)
    .sort(([first], [second]) => first.localeCompare(second));
  const optionsOf = (chosen: typeof entries): HTMLOptionElement[] =>
    chosen.map(([name, title]) => new Option(title, name));
  menu.append(...optionsOf(entries.filter(([name]) => !name.includes(":"))));
  for (const [format, title] of entries) {
    const dialects = entries.filter(([name]) => name.startsWith(`${format}:`));
    if (dialects.length === 0) continue;
    const group = Object.assign(document.createElement("optgroup"), { label: `${title} dialects` });
    group.append(...optionsOf(dialects));
    menu.append(group);
  }
}
