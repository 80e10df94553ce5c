import { splitArguments } from "../syntax/arguments.js";
import { splitColumn } from "../syntax/columns.js";
import { optionOf } from "../syntax/names.js";
import type { Statement } from "../syntax/statement.js";
import { REQUIRED_COLUMNS } from "../vocabulary/columns.js";
import { badValue, type Problem } from "./problem.js";
import { isRejected } from "./statement.js";

function columnsOf({ value }: Statement): string[] {
  return splitArguments(value).map((word) => splitColumn(word).column);
}

/** tig loads such a layout without complaint, and exits when the view is opened. */
export function checkRequiredColumn(statement: Statement): Problem | undefined {
  const { view = "", column } = optionOf(statement);
  const required = column ? undefined : REQUIRED_COLUMNS.get(view);
  if (!required || columnsOf(statement).includes(required) || isRejected(statement)) return undefined;
  return badValue(
    `tig cannot open the ${view} view without its ${required} column`,
    undefined,
    `add ${required}, or ${required}:no to hide it`,
  );
}

/** Keeps track of which columns each view has, statement by statement. */
export class Layouts {
  private readonly layouts: Map<string, { file: string | undefined; columns: string[] }> = new Map();

  see(statement: Statement): void {
    // A file that is not read may set any layout.
    // A project's own file is missing in most folders, so it does not count.
    if (statement.verb === "source" && !/^-q [^/~]/.test(statement.value)) this.layouts.clear();
    const { view, column } = optionOf(statement);
    if (!view || column || isRejected(statement)) return;
    this.layouts.set(view, { file: statement.span?.source.name, columns: columnsOf(statement) });
  }

  /** The problem of a statement that sets a column that an earlier layout has left out. */
  check(statement: Statement): Problem | undefined {
    const { view = "", column } = optionOf(statement);
    const layout = this.layouts.get(view);
    if (column === undefined || !layout || layout.columns.includes(column)) return undefined;
    const place = layout.file === statement.span?.source.name ? "above" : `in ${layout.file}`;
    const advice = `add ${column} to ${view}-view ${place}`;
    return { ...badValue("the view's layout leaves this column out", undefined, advice), part: "nameSpan" };
  }
}
