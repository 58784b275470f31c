import { markBatch, type Marked, type MarkedBatch } from '../../gradebook/mark-batch.ts';
import { mistakesOf, type Mistake } from '../../gradebook/statistics.ts';
import { collect, BatchLimitError, type Source } from '../../hand-in/collect.ts';
import type { Assignment } from '../../assignment/assignment.ts';
import type { Edition } from '../../assignment/editions.ts';
import { tasksOf } from '../../assignment/tasks.ts';
import type { Bank } from '../../../practice/exercise.ts';
import { sheetNamed } from '../../../catalogue/sheets.ts';

/** An edition without its sheets, which cannot be posted. */
export interface Portable {
  assignment: Assignment;
  exercises: Bank;
}

interface Editions extends Portable {
  /** The assignment's other editions. */
  others: readonly Portable[];
}

/** Answered with the mistakes of each hand-in. */
export interface SlipsJob extends Editions {
  marked: readonly Marked[];
}

export interface Job extends Editions {
  sources: readonly Source[];
  /** Every worker reads all the sources, which is quick, and marks only its share of the hand-ins. */
  share: { index: number; of: number };
}

export type Report =
  | { status: 'marking'; done: number; total: number }
  | { status: 'marked'; batch: MarkedBatch }
  | { status: 'refused'; reason: BatchLimitError['limit'] | 'failed' };

const REPORT_EVERY_MS = 150;

const report = (news: Report): void => postMessage(news);

const editionOf = ({ assignment, exercises }: Portable): Edition => ({
  assignment,
  tasks: tasksOf(assignment, exercises, sheetNamed),
});

function findSlips({ marked, others, ...open }: SlipsJob): Mistake[][] {
  const [opened, editions] = [editionOf(open), others.map(editionOf)];
  return marked.map((one) => {
    const { assignment, tasks } = editions[one.edition ?? -1] ?? opened;
    return mistakesOf(assignment, tasks, one);
  });
}

async function run({ others, sources, share, ...open }: Job): Promise<MarkedBatch> {
  const { received, rejected } = await collect(sources);
  const boundary = (index: number): number => Math.ceil((received.length * index) / share.of);
  const own = {
    received: received.slice(boundary(share.index), boundary(share.index + 1)),
    rejected: share.index === 0 ? rejected : [],
  };
  let reported = -Infinity;
  const onProgress = (done: number): void => {
    if (performance.now() - reported < REPORT_EVERY_MS) return;
    reported = performance.now();
    report({ status: 'marking', done, total: received.length });
  };
  const { assignment, tasks } = editionOf(open);
  return markBatch(assignment, tasks, own, onProgress, others.map(editionOf));
}

addEventListener('message', ({ data }: MessageEvent<Job | SlipsJob>) => {
  if ('marked' in data) return postMessage(findSlips(data));
  run(data).then(
    (batch) => report({ status: 'marked', batch }),
    (error: unknown) => {
      if (error instanceof BatchLimitError) report({ status: 'refused', reason: error.limit });
      else reportError(error);
    },
  );
});
