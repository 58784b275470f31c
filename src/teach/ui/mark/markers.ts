import { sum } from 'd3-array';
import type { Edition } from '../../assignment/editions.ts';
import type { MarkedBatch } from '../../gradebook/mark-batch.ts';
import type { Job, Portable, Report } from './marking.worker.ts';

const MOST_WORKERS = 4;

/** One for each core, but no more than are `wanted`. */
export function startWorkers(wanted = MOST_WORKERS): Worker[] {
  return Array.from(
    { length: Math.min(navigator.hardwareConcurrency || 1, MOST_WORKERS, wanted) },
    () => new Worker(new URL('./marking.worker.ts', import.meta.url), { type: 'module' }),
  );
}

export const portable = ({ assignment, tasks }: Edition): Portable => ({
  assignment,
  exercises: tasks.map(({ exercise }) => exercise),
});

export function joinBatches(batches: readonly MarkedBatch[]): MarkedBatch {
  return {
    marked: batches.flatMap(({ marked }) => marked),
    rejected: batches.flatMap(({ rejected }) => rejected),
  };
}

/** A worker for each core, which share a job and report as one. */
export class Markers {
  #workers: Worker[] = [];

  /** Loads them, unless they are loaded. */
  start(): void {
    if (this.#workers.length > 0) return;
    this.#workers = startWorkers();
    for (const worker of this.#workers) worker.onerror = () => this.stop();
  }

  stop(): void {
    for (const worker of this.#workers.splice(0)) {
      worker.onmessage = worker.onerror = null;
      worker.terminate();
    }
  }

  /** One job at a time. */
  mark(job: Omit<Job, 'share'>, hear: (report: Report) => void): void {
    this.start();
    const of = this.#workers.length;
    const done = Array<number>(of).fill(0);
    const batches = Array<MarkedBatch | undefined>(of).fill(undefined);

    const take = (report: Report, index: number): void => {
      if (report.status === 'refused') {
        this.stop();
        hear(report);
      } else if (report.status === 'marking') {
        done[index] = report.done;
        hear({ ...report, done: sum(done) });
      } else {
        batches[index] = report.batch;
        if (batches.every((batch) => batch !== undefined))
          hear({ status: 'marked', batch: joinBatches(batches) });
      }
    };

    for (const [index, worker] of this.#workers.entries()) {
      worker.onmessage = ({ data }: MessageEvent<Report>) => take(data, index);
      worker.onerror = () => take({ status: 'refused', reason: 'failed' }, index);
      worker.postMessage({ ...job, share: { index, of } } satisfies Job);
    }
  }
}
