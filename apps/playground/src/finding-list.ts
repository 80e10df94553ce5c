import type { Editor } from "./editor.js";
import type { Finding } from "./protocol.js";

/** Lists findings as buttons that go to their place. Messages quote the config, so they are only ever set as text. */
export function listFindings(list: HTMLElement, findings: readonly Finding[], input: Editor): void {
  const items = findings.map(({ severity, message, start }) => {
    const label = Object.assign(document.createElement("b"), { className: severity, textContent: severity });
    const button = Object.assign(document.createElement("button"), { type: "button" });
    button.append(`${input.placeOf(start)} `, label, ` ${message}`);
    button.addEventListener("click", () => input.goTo(start));
    const item = document.createElement("li");
    item.append(button);
    return item;
  });
  list.replaceChildren(...items);
}
