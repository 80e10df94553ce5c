import { convert } from "@confshift/convert";
import { expect, test } from "vitest";

test.for(["json", "toml", "pom", "yaml"])("an unrendered template is not converted to %s", (to) => {
  const { text, diagnostics } = convert("a: 1\nb: {{ x }}\n", { from: "yaml", to });
  expect(text).toBeUndefined();
  expect(diagnostics.at(-1)).toMatchObject({ code: "template", severity: "error", path: ["b"] });
});
