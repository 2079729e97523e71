/** Counts the work of reading a Solver model, and says when to give way to the page. */
import { CELLS_BETWEEN_LOOKS, SLICE_MS, pause } from "../../workbook/pause";

export class Pacer {
  /** In cells looked at, or the like. */
  work = 0;
  private looked = 0;
  private since = Date.now();

  isDue(work: number): boolean {
    this.work += work;
    if (this.work - this.looked < CELLS_BETWEEN_LOOKS) return false;
    this.looked = this.work;
    return Date.now() - this.since > SLICE_MS;
  }

  /** After a step that could not pause. */
  async after(work: number): Promise<void> {
    if (this.isDue(work)) await this.pause();
  }

  async pause(): Promise<void> {
    await pause();
    this.since = Date.now();
  }
}
