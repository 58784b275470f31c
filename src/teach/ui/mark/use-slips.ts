import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Edition } from '../../assignment/editions.ts';
import type { Marked } from '../../gradebook/mark-batch.ts';
import { commonSlips, type CommonSlip, type Mistake } from '../../gradebook/statistics.ts';
import { portable, startWorkers } from './markers.ts';
import type { SlipsJob } from './marking.worker.ts';

const found = new WeakMap<Marked, Mistake[]>();

/** Hand-ins sent to a worker at a time: few enough for the progress to move, and the workers to end together. */
const LOT = 12;

/** The class's commonest slips, sought on every core once the gradebook is drawn. Until then, how many hand-ins are done. */
export function useSlips(
  { others, ...open }: Edition & { others: readonly Edition[] },
  counted: readonly Marked[],
): { done: number; isFailed: boolean; slips?: CommonSlip[] } {
  const [, setLots] = useState(0);
  const [failed, setFailed] = useState<readonly Marked[]>();
  const waiting = counted.filter((one) => !found.has(one));
  const isDone = waiting.length === 0;

  useEffect(() => {
    const queue = counted.filter((one) => !found.has(one));
    const workers = startWorkers(Math.ceil(queue.length / LOT));
    function feed(worker: Worker): void {
      const marked = queue.splice(0, LOT);
      if (marked.length === 0) return worker.terminate();
      worker.onmessage = ({ data }: MessageEvent<Mistake[][]>) => {
        for (const [index, one] of marked.entries()) found.set(one, data[index] ?? []);
        setLots((lots) => lots + 1);
        feed(worker);
      };
      worker.postMessage({ ...portable(open), others: others.map(portable), marked } satisfies SlipsJob);
    }
    for (const worker of workers) {
      worker.onerror = () => setFailed(counted);
      feed(worker);
    }
    return () => workers.forEach((worker) => worker.terminate());
    // oxlint-disable-next-line exhaustive-deps -- with other editions, the hand-ins are marked anew
  }, [counted]);

  const slips = useMemo(
    () => (isDone ? commonSlips(counted.map((one) => found.get(one) ?? [])) : undefined),
    [counted, isDone],
  );
  return { done: counted.length - waiting.length, isFailed: failed === counted, slips };
}
