// The libraries' tests cover what these options do. These cases show that the command line passes them on.
import { expect, test } from "vitest";
import { home } from "./home.js";

const FILES = {
  "app.yaml": "host: localhost\nports: [80, 443]\n",
  "local.toml": "ports = [8080]\n",
  "app.properties": "db.port=80\n",
};

test.for([
  ["get app.yaml . --keys", "host\nports\n"],
  ["convert app.properties --nest --to json --indent 0", '{"db":{"port":80}}\n'],
  ["get - mode --from yaml --yaml-version 1.1 --to json <<< 'mode: [0644, yes]'", "[420, true]\n"],
  ["merge app.yaml local.toml --lists append", "host: localhost\nports: [80, 443, 8080]\n"],
  ["merge local.toml app.yaml --if-missing --in-place && cat local.toml", 'ports = [8080]\nhost = "localhost"\n'],
  ["set - port 443 --from yaml <<< 'port: 80'", "port: 443\n"],
  ["unset app.yaml host 'ports[-1]' nothing --if-present && cat app.yaml", "ports: [80]\n"],
  ["rename app.yaml host server && cat app.yaml", "server: localhost\nports: [80, 443]\n"],
  ["check - --from pom <<< 'b c = 2' 2>&1 | tail -1", "1 error and 0 warnings in 1 file\n"],
])("confshift %s", ([command, stdout]) => {
  expect(home(FILES).run(`confshift ${command}`)).toMatchObject({ status: 0, stdout });
});
