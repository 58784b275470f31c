import { range, ticks } from 'd3-array';
import type { Display } from '../../../i18n/display.ts';
import { formatNumber, raise } from '../../../quantity/format.ts';
import { fromShown, toShown } from '../../../quantity/kinds.ts';
import type { Axis } from '../chart.ts';

export interface Tick {
  /** In engine units. */
  at: number;
  text: string;
}

function logTicks(from: number, to: number, asPowers: boolean): number[] {
  const decades = Math.log10(to / from);
  if (decades < 0.7) return ticks(from, to, 5);
  const multiples = asPowers ? [1] : decades > 1.3 ? [1, 2, 5] : [1, 1.5, 2, 3, 5, 7];
  return range(Math.floor(Math.log10(from)), Math.log10(to) + 1, Math.ceil(decades / 9))
    .flatMap((power) => multiples.map((multiple) => Number(`${multiple}e${power}`)))
    .filter((value) => value >= from * 0.999 && value <= to * 1.001);
}

/** Ticks that are round in the reader's units and written with the reader's decimal mark. */
export function numberTicks({ domain, kind, log }: Axis, { units, decimal }: Display, count: number): Tick[] {
  const [from, to] = domain.map((end) => toShown(end, kind, units)) as [number, number];
  // Long numbers would run into each other at three to a decade.
  const asPowers = Boolean(log) && (to / from > 1e3 || (to / from >= 100 && to >= 1e4));
  return (log ? logTicks(from, to, asPowers) : ticks(from, to, count)).map((value) => ({
    at: fromShown(value, kind, units),
    text: asPowers ? `10${raise(Math.round(Math.log10(value)))}` : formatNumber(value, { decimal }),
  }));
}
