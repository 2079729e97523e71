/** The worker's entry. It does one job, and the page then ends it. */
import { runJob } from "./job";
import type { Job, Reply } from "./messages";

const reply = (message: Reply): void => self.postMessage(message);

/** Takes the lock for good. False where the browser has no locks or denies them to this page. */
function hold(lock: string): Promise<boolean> {
  return new Promise<boolean>((resolve, reject) => {
    navigator.locks.request(lock, () => new Promise(() => resolve(true))).catch(reject);
  }).catch(() => false);
}

self.onmessage = async ({ data: job }: MessageEvent<Job>): Promise<void> => {
  reply({ kind: "started", locked: await hold(job.lock) });
  runJob(job, reply);
};
