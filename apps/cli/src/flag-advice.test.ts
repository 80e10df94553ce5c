import { expect, test } from "vitest";
import { withFlags } from "./flag-advice.js";

test("an option becomes a flag, and the user's quoted text stays as it is", () => {
  const given = {
    code: "duplicate-key",
    severity: "warning",
    message: 'duplicate key "`to`"',
    suggestion: 'choose with `from: "yaml"` or `from: "toml"`, or pass `loss: "lossy"`',
    advice: [
      "choose with ",
      { option: "from", value: "yaml" },
      " or ",
      { option: "from", value: "toml" },
      ", or pass ",
      { option: "loss", value: "lossy" },
    ],
  };
  expect(withFlags(given)).toMatchObject({
    message: 'duplicate key "`to`"',
    suggestion: "choose with --from yaml or --from toml, or pass --lossy",
  });
});
