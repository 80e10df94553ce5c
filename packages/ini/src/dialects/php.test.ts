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
});
