/** `npm start` and its server. The certificate is never really installed here. */
import { get } from "node:http";
import debugging from "office-addin-debugging";
import { expect, onTestFinished, test, vi } from "vitest";
import webpack from "webpack";
import DevServer from "webpack-dev-server";
import { DEV_SERVER } from "../../scripts/dev-server.js";
import { sideload } from "../../scripts/sideload.js";
import { ROOT } from "../support/build.js";

const listener = () => ({ log: vi.fn(), error: vi.fn() });

test("the certificate is trusted before the server is waited for", async () => {
  const steps = [];
  const ensureCertificatesAreInstalled = () => new Promise(setImmediate).then(() => steps.push("trust"));
  const startDebugging = () => steps.push("start");
  expect(await sideload({ ensureCertificatesAreInstalled, startDebugging }, listener())).toBe(0);
  expect(steps).toEqual(["trust", "start"]);
});

test("a failure inside Microsoft's tool is told, and exits with 1", async () => {
  const out = listener();
  const startDebugging = (manifest, options) => debugging.startDebugging(`${manifest}.gone.xml`, options);
  expect(await sideload({ ensureCertificatesAreInstalled() {}, startDebugging }, out)).toBe(1);
  expect(out.error.mock.calls[0][0]).toMatch(/^Sideloading failed: .*manifest\.xml\.gone/s);
  expect(out.log).not.toHaveBeenCalled();
});

test("the server gives an icon to a page on another site", async () => {
  const compiler = webpack({
    mode: "none",
    entry: {},
    stats: "none",
    infrastructureLogging: { level: "none" },
  });
  const files = { directory: ROOT, watch: false };
  const server = new DevServer({ ...DEV_SERVER, port: 0, client: false, static: files }, compiler);
  await server.start();
  onTestFinished(() => server.stop());
  const { address, port } = server.server.address();
  const headers = { host: `localhost:${port}`, "sec-fetch-mode": "no-cors", "sec-fetch-site": "cross-site" };
  const response = await new Promise((resolve) =>
    get({ host: address, port, path: "/assets/solve.svg", headers }, resolve),
  );
  response.resume();
  expect(response.statusCode).toBe(200);
});
