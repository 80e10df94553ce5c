import { mkdtempSync, readdirSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, onTestFinished, test } from "vitest";
import { Downloads } from "./downloads.js";

async function serving(answer, limits = {}) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    answer(response, request);
  });
  await new Promise((ready) => server.listen(0, "127.0.0.1", ready));
  const folder = mkdtempSync(join(tmpdir(), "confshift-"));
  onTestFinished(() => {
    server.close().closeAllConnections();
    rmSync(folder, { recursive: true, force: true });
  });
  const reported = [];
  const settings = { folder, seconds: 20, bytes: 2 ** 20, ...limits };
  const run = (isAllowed = true) => new Downloads(isAllowed, ({ message }) => reported.push(message), settings);
  const copies = () => readdirSync(folder).map((name) => join(folder, name));
  return { address: `http://127.0.0.1:${server.address().port}/a`, requests, reported, run, copies };
}

test.for([
  { answer: (response) => response.writeHead(404).end("{}"), cause: "the server answered 404 Not Found" },
  { answer: (response) => response.end("<html>a: b</html>"), cause: "the answer is a web page" },
  { answer: (response) => response.end('{"a": '), cause: "the answer is not a map in valid JSON or YAML" },
  { answer: (response) => response.destroy(), cause: "the connection was broken off" },
  { answer: (response) => response.writeHead(302, { location: "/a" }).end(), cause: "redirect count exceeded" },
  {
    answer: (response) => response.writeHead(200, { "content-encoding": "gzip" }).end(gzipSync(" ".repeat(2 ** 21))),
    cause: "it is larger than the limit of 1 MiB",
  },
])("a failure is named and leaves no copy: $cause", async ({ answer, cause }) => {
  const { address, run, copies } = await serving(answer);
  const downloads = run();
  await downloads.download(address);
  expect(() => downloads.get(address)).toThrow(`cannot download ${address}: ${cause}`);
  expect(copies()).toEqual([]);
});

test("a body that never ends is given up, and its host is not waited for again", async () => {
  const { address, run, requests } = await serving((response) => response.write("{"), { seconds: 0.2 });
  const downloads = run();
  await downloads.download(address);
  await downloads.download(`${address}2`);
  expect(() => downloads.get(address)).toThrow("took longer than the limit of 0.2 seconds");
  expect(requests).not.toContain("/a2");
});

test("an old copy is renewed where that is allowed, and serves where it is not or fails", async () => {
  let status = 200;
  const { address, run, copies, reported } = await serving((response) => response.writeHead(status).end("a: 1"));
  await run().download(address);
  expect(run().get(address).text).toBe("a: 1");
  utimesSync(copies()[0], 1, 1);
  expect([run().get(address), run(false).get(address).text]).toEqual([undefined, "a: 1"]);
  status = 503;
  const downloads = run();
  await downloads.download(address);
  expect([downloads.get(address).text, ...reported]).toEqual([
    "a: 1",
    expect.stringMatching(/503.*older copy is used/),
  ]);
  writeFileSync(copies()[0], "{");
  expect(run(false).get(address)).toBeUndefined();
});

test("a redirected source has the address that answered", async () => {
  const { address, run } = await serving((response, { url }) =>
    url === "/a" ? response.writeHead(301, { location: "/a/b" }).end() : response.end("{}"),
  );
  await run().download(address);
  expect(run(false).get(address).name).toBe(`${address}/b`);
});

test("a cache that cannot be written costs only a warning", async () => {
  const { address, run, reported } = await serving((response) => response.end("{}"), { folder: import.meta.filename });
  const downloads = run();
  await downloads.download(address);
  expect([downloads.get(address).text, ...reported]).toEqual([
    "{}",
    expect.stringMatching(/^cannot write to the cache/),
  ]);
});

test("a connection that breaks off is tried once more", async () => {
  const { address, run, requests } = await serving((response) =>
    requests.length === 1 ? response.destroy() : response.end("{}"),
  );
  await run().download(address);
  expect(run(false).get(address).text).toBe("{}");
});
