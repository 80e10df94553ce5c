// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are PHP's references
import { editCases, lines } from "#support/edit-cases.js";

const PHP = lines(
  "[PHP]",
  "error_reporting = E_ALL",
  "",
  "[Date]",
  ";date.timezone =",
  "",
  "[opcache]",
  "",
  "[Session]",
  "session.name = ID",
);

editCases("ini:php", {
  "a key keeps its dots": {
    given: lines("[Date]", ";date.timezone ="),
    set: { "Date.date.timezone": "Europe/Oslo" },
    expect: lines("[Date]", "date.timezone = Europe/Oslo", ";date.timezone ="),
  },
  "a key is found or placed without its section": {
    given: PHP,
    set: { "session.name": "SID", "opcache.enable": "1", error_reporting: "E_ALL & ~E_NOTICE" },
    expect: PHP.replace("ID", "SID").replace("[opcache]", "$&\nopcache.enable = 1").replace("E_ALL", "$& & ~E_NOTICE"),
  },
  "quotes stand only where PHP needs them": {
    given: lines("a = 1", "b = 1", "c = ; unset", "d = 1"),
    set: { a: "a=href,form=", b: "Off", c: "None", d: "\\\\nas\\pub" },
    expect: lines('a = "a=href,form="', "b = Off", 'c = "None" ; unset', "d = \\\\nas\\pub"),
  },
  "an extension is one more line, and any other item has brackets": {
    given: lines("extension=gd", "hosts[]=a"),
    set: { "extension[]": "intl", "hosts[]": "b" },
    expect: lines("extension=gd", "extension=intl", "hosts[]=a", "hosts[]=b"),
  },
  "a pool's settings go to the pool": {
    given: lines("[www]", "pm = dynamic"),
    set: { "pm.max_requests": "500", request_terminate_timeout: "30s", clear_env: "no" },
    expect: lines(
      "[www]",
      "pm = dynamic",
      "pm.max_requests = 500",
      "request_terminate_timeout = 30s",
      "clear_env = no",
    ),
  },
  "of two pools, the path must name one": {
    given: lines("[a]", "pm = static", "[b]", "pm = static"),
    set: { pm: "dynamic" },
    says: /^error: this file has 2 pools/,
  },
  "a setting is not the copy for one folder": {
    given: lines("[PHP]", "engine = On", "[PATH=/www]", "memory_limit = 1G"),
    set: { memory_limit: "256M" },
    expect: lines("[PHP]", "engine = On", "memory_limit = 256M", "[PATH=/www]", "memory_limit = 1G"),
    says: /^note: \[PATH=\/www\] keeps its own/,
  },
  "a reference may follow a reference": {
    given: lines("a = ${MEM}", 'b = "${HOME}/x"', 'c = BASE_DIR "/x"', "d = text"),
    set: { a: "${MAX}", b: "${HOME}/y", c: 'BASE_DIR "/y"', d: "${MEM}" },
    expect: lines("a = ${MAX}", 'b = "${HOME}/y"', 'c = BASE_DIR "/y"', 'd = "\\${MEM}"'),
  },
  "a string is text, whatever it looks like": {
    given: lines("a = On", "b = ${MEM}", "c = E_ALL"),
    set: { a: "Off", b: "${MAX}", c: "E_NOTICE" },
    type: "string",
    expect: lines('a = "Off"', 'b = "\\${MAX}"', 'c = "E_NOTICE"'),
  },
  "a keyword in the place of a word is quoted or warned of": {
    given: lines("country = SE", "mode = fast"),
    set: { country: "NO", mode: "off" },
    expect: lines('country = "NO"', "mode = off"),
    says: /^note: NO is written in quotes.*\nwarning: off is written without quotes/,
  },
  "a global setting goes above the pools that are included": {
    given: lines("[global]", "pid = /run/a", "include = pool.d/*.conf"),
    set: { "process.max": "9" },
    expect: lines("[global]", "pid = /run/a", "process.max = 9", "include = pool.d/*.conf"),
  },
});
