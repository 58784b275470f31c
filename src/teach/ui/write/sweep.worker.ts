import { sheetNamed } from '../../../catalogue/sheets.ts';
import type { UnitSystem } from '../../../quantity/kinds.ts';
import type { OwnNumeric } from '../../write/own-exercise.ts';
import { sweepOwn, type Swept } from '../../write/sweep.ts';

export interface Job {
  key: string;
  owns: readonly OwnNumeric[];
  units: UnitSystem;
}

export interface Report {
  key: string;
  /** By the exercise's id. */
  swept: ReadonlyMap<string, Swept>;
}

addEventListener('message', ({ data: { key, owns, units } }: MessageEvent<Job>) => {
  const swept = new Map(owns.map((own) => [own.id, sweepOwn(own, sheetNamed(own.sheet), units)]));
  postMessage({ key, swept } satisfies Report);
});
