import type { Report } from "../diagnostics/report.js";
import type { Entry, Node } from "../model/tree.js";
import type { Span } from "../text/source.js";
import type { Reader } from "./parse.js";

/** What a number becomes that a double cannot come near. */
function outOfRange(text: string): number | undefined {
  const number = Number(text);
  const isLost = number === 0 ? /^[^eE]*[1-9]/.test(text) : Math.abs(number) === Number.POSITIVE_INFINITY;
  return isLost ? number : undefined;
}

/** Reports what the tree means and plain data cannot hold, as a conversion to JSON would. */
function reportDataLoss(root: Node, report: Report): void {
  const path: (string | number)[] = [];
  const reportCaveat = ({ style }: Node | Entry, span: Span | undefined): void => {
    if (style?.caveat)
      report.changed("value-changed", style.caveat, style.caveatSpan ?? span, {
        path: [...path],
        suggestion: style.caveatAdvice,
      });
  };
  const visit = (node: Node): void => {
    if (node.tag) report.changed("tag-dropped", `the tag ${node.tag} is dropped`, node.span, { path: [...path] });
    reportCaveat(node, node.span);
    if (node.kind === "map") {
      for (const entry of node.entries) {
        path.push(entry.key);
        reportCaveat(entry, entry.keySpan);
        visit(entry.value);
        path.pop();
      }
    } else if (node.kind === "list") {
      node.items.forEach((item, index) => {
        path.push(index);
        visit(item);
        path.pop();
      });
    } else if (node.kind === "float" && outOfRange(node.text) !== undefined) {
      const message = `a JavaScript number cannot hold this; it becomes ${outOfRange(node.text)}`;
      report.changed("value-changed", message, node.span, { path: [...path] });
    }
  };
  visit(root);
}

/** For `plainParser`, in formats whose values can hold more than plain data does. */
export function reportingDataLoss<Options = unknown>(read: Reader<Options>): Reader<Options> {
  return (source, report, options) => {
    const document = read(source, report, options);
    reportDataLoss(document.root, report);
    return document;
  };
}
