import type { JSX } from 'preact';
import type { Chart, Line, Marker } from './chart.ts';
import { DASHES, toneColour } from './Series.tsx';
import type { Sayable } from '../../i18n/say.ts';
import { useSay } from '../settings/reader.tsx';
import { Say } from '../text/Say.tsx';
import { useKeyed } from '../use-keyed.ts';

const SHAPES = {
  square: 'M-5 -5h10v10h-10z',
  diamond: 'M0 -7l7 7l-7 7l-7 -7z',
  circle: 'M-5.5 0a5.5 5.5 0 1 0 11 0a5.5 5.5 0 1 0 -11 0',
};

export function MarkerShape({ shape = 'circle', tone }: Pick<Marker, 'shape' | 'tone'>): JSX.Element {
  return <path class="marker" d={SHAPES[shape]} fill={toneColour(tone)} />;
}

function Entries({ lines = [], areas = [], bars = [], markers = [] }: Chart): JSX.Element {
  const say = useSay();
  const swatch = 'M-12 -6h24v12h-24z';
  const entries: { label?: Sayable; key: JSX.Element }[] = [
    ...lines.map(({ label, tone, dash = 'solid' }) => ({
      label,
      key: (
        <path
          d="M-12 0h24"
          stroke={toneColour(tone)}
          stroke-width={2.2}
          stroke-linecap="round"
          stroke-dasharray={DASHES[dash]}
        />
      ),
    })),
    ...areas.map(({ label, tone }) => ({
      label,
      key: <path d={swatch} fill={toneColour(tone)} opacity={0.2} />,
    })),
    ...bars.map(({ label, tone }) => ({ label, key: <path d={swatch} fill={toneColour(tone)} /> })),
    ...markers.map((marker) => ({ label: marker.label, key: <MarkerShape {...marker} /> })),
  ];
  const byName = new Map(
    entries.flatMap(({ label, key }) => (label ? [[say(label), { label, key }] as const] : [])),
  );
  return (
    <ul class="legend">
      {[...byName.values()].map(({ label, key }) => (
        <li>
          <svg viewBox="-13 -8 26 16" width={26} height={16} aria-hidden="true">
            {key}
          </svg>
          <span>
            <Say text={label} />
          </span>
        </li>
      ))}
    </ul>
  );
}

/** Everything about a series but its place, which is all that a slider usually changes. */
function lookOf({ label, tone, dash, shape }: Partial<Line & Marker>): unknown[] {
  return [label, tone, dash, shape];
}

export function Legend({ chart }: { chart: Chart }): JSX.Element {
  const looks = [chart.lines, chart.areas, chart.bars, chart.markers].map((series) => series?.map(lookOf));
  return useKeyed(JSON.stringify(looks), () => <Entries {...chart} />);
}
