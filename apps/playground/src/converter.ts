import type { Job, Outcome } from "./protocol.js";
import ConversionWorker from "./worker.js?worker&inline";

const PAUSE_MS = 120;

/** Converts off the page's thread, once typing pauses. Only the outcome of the latest job is delivered. */
export class Converter {
  private worker: Worker;
  private isBusy = false;
  private timer: number | undefined;

  constructor(private readonly deliver: (outcome: Outcome) => void) {
    this.worker = this.start();
  }

  request(job: () => Job): void {
    if (this.isBusy) {
      this.worker.onmessage = null;
      this.worker.terminate();
      this.worker = this.start();
    }
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.isBusy = true;
      this.worker.postMessage(job());
    }, PAUSE_MS);
  }

  private start(): Worker {
    const worker = new ConversionWorker();
    const finish = (outcome: Outcome): void => {
      this.isBusy = false;
      this.deliver(outcome);
    };
    this.isBusy = false;
    worker.onmessage = ({ data }: MessageEvent<Outcome>) => finish(data);
    worker.onerror = ({ message }) =>
      finish({
        findings: [{ severity: "error", message: `the conversion failed: ${message}`, start: 0, end: 0 }],
        total: 1,
      });
    return worker;
  }
}
