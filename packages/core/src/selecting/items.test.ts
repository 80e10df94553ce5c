import { json } from "@confshift/json";
import { describe, expect, test } from "vitest";
import { Draft } from "../editing/draft.js";
import { operationsFor } from "../editing/requests.js";
import { fromJS, toJS } from "../index.js";
import { toPattern } from "./pattern.js";
import { selectAll } from "./select.js";

const elements = {
  ...json,
  traits: { repeatsAnyKey: true },
  resolvePath: (_root, path) => path.map((step) => (typeof step === "string" ? step.replace(/^@/, "+@") : step)),
};
const ONE = { "+@id": "a", v: 1 };
const ROOT = fromJS({ p: { d: ONE, t: "x" } });

describe("where any key may be repeated, one that stands once is a list of one", () => {
  test.for(["p.d[0].v", "p.d[-1].v", "p.d[*].v", "p.d[@id=a].v", "p[0].d[v=1].v[0]", "p[*].d.v[*]"])("%s", (path) => {
    expect(selectAll(elements, ROOT, toPattern(path)).map((match) => match.path)).toEqual([["p", "d", "v"]]);
  });

  test.for([
    ["set", "p.d[].v", { d: [ONE, { v: 2 }], t: "x" }],
    ["set", "p.t[]", { d: ONE, t: ["x", 2] }],
    ["set", "p.t[.=x]", { d: ONE, t: 2 }],
    ["set", "p.n[]", { d: ONE, t: "x", n: 2 }],
    ["set", "p.n[].m[0]", { d: ONE, t: "x", n: { m: 2 } }],
    ["insert", "p.d[0]", { d: [2, ONE], t: "x" }],
    ["insert", "p.n[0]", { d: ONE, t: "x", n: 2 }],
    ["remove", "p.d[*]", { t: "x" }],
    ["remove", "p.d[@id=a].@id", { d: { v: 1 }, t: "x" }],
  ])("%s %s", ([type, path, expected]) => {
    const draft = new Draft(ROOT);
    for (const operation of operationsFor(elements, ROOT, [{ type, path, value: fromJS(2) }])) draft.apply(operation);
    expect(toJS(draft.root)).toEqual({ p: expected });
  });
});
