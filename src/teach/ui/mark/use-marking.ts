import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { MarkedBatch } from '../../gradebook/mark-batch.ts';
import type { Source } from '../../hand-in/collect.ts';
import { LIMITS } from '../../assignment/assignment.ts';
import type { Edition } from '../../assignment/editions.ts';
import { joinBatches, Markers, portable } from './markers.ts';
import type { Report } from './marking.worker.ts';

export interface Marking<Other extends Edition = Edition> {
  /** Everything marked so far. */
  batch: MarkedBatch;
  /** Those that the batch was marked against. */
  others: readonly Other[];
  /** Of the latest sources, unless they are marked. */
  news?: Exclude<Report, { status: 'marked' }>;
  add(sources: readonly Source[]): void;
  /** Gives up what is being marked, and keeps the rest. */
  stop(): void;
  clear(): void;
}

const NOTHING: MarkedBatch = { marked: [], rejected: [] };

/** Marks each lot of sources off the main thread as it is added, after those before it, and all again if the editions change. */
export function useMarking<Other extends Edition>(open: Edition, editions: readonly Other[]): Marking<Other> {
  const [others, setOthers] = useState(editions);
  const done = useRef<(readonly Source[])[]>([]);
  const [batch, setBatch] = useState(NOTHING);
  const [queue, setQueue] = useState<(readonly Source[])[]>([]);
  const [news, setNews] = useState<Marking['news']>();
  const [markers] = useState(() => new Markers());
  const [sources] = queue;

  // They load while the instructor looks for the files.
  useEffect(() => {
    markers.start();
    return () => markers.stop();
  }, [markers]);

  useLayoutEffect(() => {
    if (editions === others) return;
    if (sources) markers.stop();
    setOthers(editions);
    setBatch(NOTHING);
    setQueue([...done.current.splice(0), ...queue].map((lot) => [...lot]));
    // oxlint-disable-next-line exhaustive-deps -- the rest is read as it stands when they change
  }, [editions]);

  useLayoutEffect(() => {
    if (!sources) return;
    setNews({ status: 'marking', done: 0, total: 0 });
    markers.mark({ ...portable(open), others: others.map(portable), sources }, (report) => {
      if (report.status === 'marking') return setNews(report);
      setQueue((before) => before.slice(1));
      if (report.status === 'refused') return setNews(report);
      const joined = joinBatches([batch, report.batch]);
      if (joined.marked.length > LIMITS.handIns) return setNews({ status: 'refused', reason: 'handIns' });
      done.current.push(sources);
      setBatch(joined);
      setNews(undefined);
    });
    // oxlint-disable-next-line exhaustive-deps -- the batch changes only between one lot and the next
  }, [sources]);

  function stop(): void {
    markers.stop();
    setQueue([]);
    setNews(undefined);
  }

  function clear(): void {
    stop();
    done.current = [];
    setBatch(NOTHING);
  }

  return { batch, others, news, add: (next) => setQueue((before) => [...before, next]), stop, clear };
}
