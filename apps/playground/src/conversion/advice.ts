import type { Advice, AdvisedOption } from "@confshift/core";

export type Titles = Readonly<Record<string, string>>;

interface Control {
  readonly label: string;
  /** How the control shows a value. Without it, the value is shown as it is. */
  readonly show?: (value: string, titles: Titles) => string;
}

const formatTitle = (name: string, titles: Titles): string => titles[name] ?? name;
const capitalized = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

const CONTROLS: ReadonlyMap<string, Control> = new Map([
  ["from", { label: "From", show: formatTitle }],
  ["to", { label: "To", show: formatTitle }],
  ["types", { label: "Types", show: capitalized }],
  ["loss", { label: "Loss", show: capitalized }],
  ["hints", { label: "Hints" }],
  ["yamlVersion", { label: "YAML version" }],
  ["stream", { label: "Stream" }],
  ["wrap", { label: "Wrap in" }],
  ["encoding", { label: "Encoding" }],
]);

/** A page cannot read other files or change git's settings, so these options have no control. */
const FLAGS: ReadonlyMap<string, string> = new Map([
  ["includes", "--follow-includes"],
  ["takeOver", "--take-over"],
]);

function nameInPage({ option, value }: AdvisedOption, titles: Titles): string {
  const control = CONTROLS.get(option);
  if (!control) return `the command line's ${FLAGS.get(option) ?? `--${option}`}`;
  if (typeof value !== "string") return `“${control.label}”`;
  return `“${control.label}: ${control.show?.(value, titles) ?? value}”`;
}

/** A library's advice, with the page's controls in the place of its options and of the command that has a button. */
export function adviceWithControls(advice: Advice, titles: Titles): string {
  const parts = advice.map((part) => (typeof part === "string" ? part : nameInPage(part, titles)));
  return parts.join("").replace('"confshift tig upgrade"', "“Upgrade”");
}
