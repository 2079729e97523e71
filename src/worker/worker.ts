/** The worker's entry. It does one job at a time, until the page ends it. */
import { runJob } from "./job";
import type { Job, Reply } from "./messages";

const reply = (message: Reply): void => self.postMessage(message);

/** Takes the lock for good. False where the browser has no locks or denies them to this page. */
function hold(lock: string): Promise<boolean> {
  return new Promise<boolean>((resolve, reject) => {
    navigator.locks.request(lock, () => new Promise(() => resolve(true))).catch(reject);
  }).catch(() => false);
}

let locked: Promise<boolean> | undefined;

/** `lock` names the Web Lock that the worker holds for as long as it lives. */
self.onmessage = async ({ data: job }: MessageEvent<Job & { lock: string }>): Promise<void> => {
  reply({ kind: "started", locked: await (locked ??= hold(job.lock)) });
  await runJob(job, reply);
};
