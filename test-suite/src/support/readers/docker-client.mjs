// Prints the variables that Docker's client takes from a file, or null if it rejects the file. No engine is involved:
// the client talks to a mock, on a socket in the current folder.
import { execFile } from "node:child_process";
import { createServer } from "node:http";
import { resolve } from "node:path";
import { text } from "node:stream/consumers";

const socket = resolve("mock.sock");
let variables = null;

const server = createServer(async (request, response) => {
  const body = await text(request);
  if (request.url.includes("/containers/create")) variables = JSON.parse(body).Env ?? [];
  response.writeHead(200, { "Api-Version": "1.44", "Content-Type": "application/json" }).end('{"Id": "none"}');
});

server.listen(socket, () => {
  const words = ["--host", `unix://${socket}`, "create", "--pull=never", "--env-file", process.argv[2], "none"];
  execFile("docker", words, () => {
    console.log(JSON.stringify(variables));
    server.close();
  });
});
