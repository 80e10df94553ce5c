import { editCases, lines } from "#support/edit-cases.js";

editCases("ini:kerberos", {
  "the first realm is a block, and a domain is one key": {
    given: lines("[realms]", "", "[domain_realm]"),
    set: { "realms.NEW.EXAMPLE.ORG.kdc": "k", "domain_realm.example.org": "NEW.EXAMPLE.ORG" },
    expect: lines(
      "[realms]",
      "NEW.EXAMPLE.ORG = {",
      "    kdc = k",
      "}",
      "",
      "[domain_realm]",
      "example.org = NEW.EXAMPLE.ORG",
    ),
  },
  "a realm is indented as the others are": {
    given: lines("includedir /etc/krb5.conf.d/", "[realms]", "\tA.ORG = {", "\t\tkdc = a", "\t}"),
    set: { "realms.B.ORG.kdc": "b" },
    expect: lines(
      "includedir /etc/krb5.conf.d/",
      "[realms]",
      "\tA.ORG = {",
      "\t\tkdc = a",
      "\t}",
      "\tB.ORG = {",
      "\t\tkdc = b",
      "\t}",
    ),
  },
});
