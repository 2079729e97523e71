/** A small loopback server for the tests and the preview. */
import { once } from "node:events";
import { createServer } from "node:http";
import path from "node:path";

const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".json": "application/json",
  ".png": "image/png",
  ".wasm": "application/wasm",
};

/** Answers with a file's content, or with 404 if there is none. */
export function sendFile(response, name, content) {
  response.writeHead(content ? 200 : 404, { "Content-Type": TYPES[path.extname(name)] ?? "text/plain" });
  response.end(content ?? "Not found");
}

export async function listen(handle, port = 0) {
  const server = createServer(handle).listen(port, "127.0.0.1");
  await once(server, "listening");
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
