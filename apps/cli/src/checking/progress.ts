import type { Terminal } from "../terminal.js";

const FIRST_MILLISECONDS = 500;
const NEXT_MILLISECONDS = 100;

/** Shows lines of progress once the work has taken long, and no faster than they can be read. */
export function progressOn(terminal: Terminal): (line: string) => void {
  let due = Date.now() + FIRST_MILLISECONDS;
  return (line) => {
    if (Date.now() < due) return;
    due = Date.now() + NEXT_MILLISECONDS;
    terminal.progress(line);
  };
}
