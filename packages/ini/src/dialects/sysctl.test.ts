import { editCases, lines } from "#support/edit-cases.js";

editCases("ini:sysctl", {
  "a dotted key is one flat line": {
    given: lines("# Kernel"),
    set: { "net.ipv4.ip_forward": "1" },
    expect: lines("# Kernel", "net.ipv4.ip_forward = 1"),
  },
});
