import { editCases, lines } from "#support/edit-cases.js";

editCases("ini:mysql", {
  "dashes and underscores name one option": {
    given: lines("[mysqld]", "max_connections = 10 # few", "!includedir /etc/mysql/conf.d/"),
    set: { "mysqld.max-connections": "20", "mysqld.password": "a#b" },
    expect: lines("[mysqld]", "max_connections = 20 # few", "!includedir /etc/mysql/conf.d/", 'password = "a#b"'),
  },
});
