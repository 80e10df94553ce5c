import { splitArguments } from "../syntax/arguments.js";
import { splitColumn } from "../syntax/columns.js";
import { optionOf } from "../syntax/names.js";
import type { Statement } from "../syntax/statement.js";
import { isRejected } from "./statement.js";

/** Follows which columns each view has, as a script goes by. */
export class Layouts {
  private readonly columns: Map<string, string[]> = new Map();

  see(statement: Statement): void {
    // A file that is not read may set any layout.
    if (statement.verb === "source") this.columns.clear();
    const { view, column } = optionOf(statement);
    if (!view || column || isRejected(statement)) return;
    this.columns.set(
      view,
      splitArguments(statement.value).map((word) => splitColumn(word).column),
    );
  }

  /** Whether a statement sets a column that an earlier layout has left out. */
  lacksColumnOf(statement: Statement): boolean {
    const { view = "", column } = optionOf(statement);
    return column !== undefined && this.columns.get(view)?.includes(column) === false;
  }
}
