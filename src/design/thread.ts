/** The entry of dist/design-thread.js: one search, in a worker of Node's or of a browser's. See on-thread.ts. */
import { designFlatNetwork } from "./design";
import type { ThreadJob, ThreadReply } from "./on-thread";

interface Port {
  postMessage(reply: ThreadReply): void;
  onmessage: ((event: { data: ThreadJob }) => void) | null;
}

const nodePort = globalThis.process?.getBuiltinModule?.("node:worker_threads").parentPort;
const port = (nodePort ?? globalThis) as unknown as Port;

port.onmessage = ({ data: { network, ...settings } }): void => {
  designFlatNetwork(network, {
    ...settings,
    onSearch: (progress) => port.postMessage({ progress }),
    onChoice: (choice) => port.postMessage({ choice }),
  }).then(
    (result) => port.postMessage({ result }),
    (error: unknown) => port.postMessage({ error }),
  );
};
