import { useEffect, useRef, useState } from 'preact/hooks';
import type { UnitSystem } from '../../../quantity/kinds.ts';
import type { OwnNumeric } from '../../write/own-exercise.ts';
import type { Job, Report } from './sweep.worker.ts';

/** A pause in the typing. */
const SETTLE_MS = 300;

const FAILED = {
  en: 'The variants could not be checked. Reload the page: the exercise is kept.',
  es: 'No se han podido comprobar las variantes. Recarga la página: el ejercicio se conserva.',
};

/** Sweeps exercises off the main thread. The last report stands until the next, so that messages do not flicker. */
export function useSweep(
  owns: readonly OwnNumeric[],
  units: UnitSystem,
): { swept: Report['swept']; isCurrent: boolean } {
  const [report, setReport] = useState<Report>();
  const worker = useRef<Worker>();
  const key = JSON.stringify([units, owns.map((own) => ({ ...own, title: 0, lesson: 0, difficulty: 0 }))]);

  useEffect(() => {
    if (owns.length === 0) return undefined;
    const failed = { distinct: 0, faults: [{ field: '', text: FAILED }] };
    const timer = setTimeout(() => {
      worker.current ??= new Worker(new URL('./sweep.worker.ts', import.meta.url), { type: 'module' });
      worker.current.onmessage = ({ data }: MessageEvent<Report>) => data.key === key && setReport(data);
      worker.current.onerror = () => setReport({ key, swept: new Map(owns.map(({ id }) => [id, failed])) });
      worker.current.postMessage({ key, owns, units } satisfies Job);
    }, SETTLE_MS);
    return () => clearTimeout(timer);
    // oxlint-disable-next-line exhaustive-deps -- the key stands for the exercises and the units
  }, [key]);
  useEffect(() => () => worker.current?.terminate(), []);

  return { swept: report?.swept ?? new Map(), isCurrent: owns.length === 0 || report?.key === key };
}
