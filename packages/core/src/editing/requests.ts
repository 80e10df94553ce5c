import { refuse } from "../diagnostics/diagnostic.js";
import { Report } from "../diagnostics/report.js";
import type { Format } from "../format-types.js";
import type { Path } from "../model/format-path.js";
import { withKeyTables } from "../model/key-tables.js";
import type { Node } from "../model/tree.js";
import type { Operation } from "./operation.js";
import { Recorder } from "./recorder.js";
import { type Removal, removeAll } from "./removing.js";
import { Setter, type Setting } from "./setting.js";

export type { Conditions, Destination } from "./setting.js";

/** An operation as people ask for it: its path may be text with selectors, and is looked up by the format's rules. */
export type EditRequest = Setting | Removal;

/**
 * Turns requests into operations on concrete paths. `report` hears where one does more than it seems to, and `onSet`
 * where each value that was set stands in the end.
 */
export function operationsFor(
  format: Format,
  root: Node,
  requests: readonly EditRequest[],
  report: Report = new Report(),
  onSet?: (path: Path) => void,
): Operation[] {
  const recorder = new Recorder(format, root);
  const setter = new Setter(format, recorder, report, onSet !== undefined);
  let removals: Removal[] = [];
  withKeyTables(() => {
    for (const request of requests) {
      if (request.type === "remove") {
        removals.push(request);
        continue;
      }
      if (request.type !== "set" && request.type !== "insert")
        refuse("usage", "an edit is a set, an insert or a remove");
      removeAll(removals, format, recorder, report);
      removals = [];
      setter.write(request);
    }
    removeAll(removals, format, recorder, report);
  });
  for (const path of recorder.markedPaths()) onSet?.(path);
  return recorder.operations;
}
