import type { JSX } from 'preact';
import type { Point } from '../../engine/interpolate.ts';
import type { Tone } from '../../sheet/sheet.ts';
import type { Bar, Chart, Dash } from './chart.ts';
import { tenths } from '../drawing/round.ts';

export const DASHES: Record<Dash, string | undefined> = {
  solid: undefined,
  dashed: '7 4',
  dotted: '1.5 4',
  'dash-dot': '9 4 1.5 4',
};

export const toneColour = (tone: Tone): string => `var(--tone-${tone})`;

const isPlaced = (point: Point | undefined): boolean => point?.every(Number.isFinite) ?? false;

/** A point that a scale cannot place, such as zero on a logarithmic axis, leaves a gap. */
function pathThrough(points: readonly Point[]): string {
  return points
    .map((point, index) =>
      isPlaced(point) ? (isPlaced(points[index - 1]) ? 'L' : 'M') + point.map(tenths).join() : '',
    )
    .join('');
}

interface SeriesProps extends Pick<Chart, 'areas' | 'bars' | 'lines'> {
  /** From engine units to the drawing's own. */
  place(point: Point): Point;
}

/** A chart's areas, bars and lines. They change with every step of a slider, so each is one element and no more. */
export function Series({ areas = [], bars = [], lines = [], place }: SeriesProps): JSX.Element {
  const pathOf = (points: readonly Point[]): string => pathThrough(points.map(place));

  function barView({ x, y, tone, strength = 0.85 }: Bar): JSX.Element | false {
    const [from, to] = [place([x[0], y[0]]), place([x[1], y[1]])];
    return (
      isPlaced(from) &&
      isPlaced(to) && (
        <rect
          x={Math.min(from[0], to[0]).toFixed(2)}
          y={Math.min(from[1], to[1]).toFixed(2)}
          width={Math.abs(to[0] - from[0]).toFixed(2)}
          height={Math.abs(to[1] - from[1]).toFixed(2)}
          fill={toneColour(tone)}
          fill-opacity={strength}
        />
      )
    );
  }

  return (
    <>
      <g fill-opacity={0.13}>
        {areas.map(({ points, tone }) => (
          <path d={pathOf(points)} fill={toneColour(tone)} />
        ))}
      </g>
      <g>{bars.map(barView)}</g>
      <g fill="none" stroke-linejoin="round" stroke-linecap="round">
        {lines.map(({ points, tone, dash = 'solid', thin }) => (
          <path
            d={pathOf(points)}
            stroke={toneColour(tone)}
            stroke-width={thin ? 1.2 : 2.4}
            stroke-dasharray={DASHES[dash]}
          />
        ))}
      </g>
    </>
  );
}
