import { detectFormat } from "@confshift/convert";
import { expect, test } from "vitest";
import { lines } from "#support/edit-cases.js";

test.for([
  { given: lines("[Desktop Entry]", "a=1", "[Top][Mid]", "b=2"), found: "ini:kde" },
  { given: lines("[General]", "Path[$e]=$HOME"), found: "ini:kde" },
  { given: lines("[General]", "ColorScheme=Breeze Dark"), found: "ini" },
  { given: lines("port = 5432 # why", "shared_buffers = 128MB"), found: "ini:postgresql" },
  { given: lines("[program:web]", "command=run ; why"), found: "ini:supervisor" },
  { given: lines("[web]", "pm = dynamic"), found: "ini:php" },
  { given: lines("[Peer]", "PublicKey = a="), found: "ini:wireguard" },
  { given: lines("[realms]", "A = {", "kdc = a", "}"), found: "ini:kerberos" },
])("$given is $found", ({ given, found }) => {
  const { dialect, format } = detectFormat(given);
  expect(dialect ?? format).toBe(found);
});

test.for([
  { name: "a crontab", given: lines("SHELL=/bin/sh", "0 4 * * * root A=1 run", "5 4 * * * root run --all=yes") },
  { name: "pinned packages", given: lines("rich==13.0", "click==8.1") },
  {
    name: "lighttpd's lists",
    given: lines('server.modules += ( "mod_alias" )', 'alias.url += ( "/js" => "/usr/js" )'),
  },
])("$name is neither INI nor POM", ({ given }) => {
  expect(["ini", "pom"]).not.toContain(detectFormat(given).format);
});
