import { check, convert } from "@confshift/convert";
import { expect, test } from "vitest";
import { asAnnotation, asData } from "./diagnostic-forms.js";

test("an annotation has the place, the code and the help", () => {
  const [found] = convert('{"a": null}', { name: "./x/a.json", to: "toml" }).diagnostics;
  expect(asAnnotation(found)).toBe(
    '::error file=x/a.json,line=1,col=7,endColumn=10,title=unwritable::a: TOML has no null%0Ahelp: `loss: "lossy"` leaves it out',
  );
});

test("a file's name and text stay text in an annotation", () => {
  const key = JSON.stringify("%0A\n::error::x");
  const [found] = check(`{${key}: 1, ${key}: 2}`, { name: "a,line=9::\n.json" });
  const annotation = asAnnotation(found);
  expect(annotation).toMatch(/^::warning file=a%2Cline=9%3A%3A\\n\.json,line=1,[^:\n]*::[^\n]*%250A[^\n]*$/);
});

test("a message that quotes a secret is masked in JSON too", () => {
  const [found] = check("password: !!int hunter2", { from: "yaml" });
  expect(JSON.stringify(asData(found))).toMatch(/^(?!.*hunter2).*\*\*\*/);
});
