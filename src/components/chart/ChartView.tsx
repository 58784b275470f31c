import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Chart, Label, Marker } from './chart.ts';
import { frameOptions, MARGIN, sizeOf, type Frame } from './plot/options.ts';
import type { Point } from '../../engine/interpolate.ts';
import { clamp } from '../../engine/numeric.ts';
import { isWithin } from '../../engine/problem.ts';
import { formatQuantity } from '../../i18n/display.ts';
import type { Sayable } from '../../i18n/say.ts';
import { useReader, useSay } from '../settings/reader.tsx';
import { Say } from '../text/Say.tsx';
import { SvgSay } from '../text/SvgSay.tsx';
import { useKeyed } from '../use-keyed.ts';
import { axisTitle } from './axis-title.ts';
import { draw } from './draw.ts';
import { Handle } from './Handle.tsx';
import { Legend, MarkerShape } from './Legend.tsx';
import { Series, toneColour } from './Series.tsx';
import './chart.css';

const SIDES: Record<
  NonNullable<Label['side']>,
  [dx: number, dy: number, anchor: 'start' | 'middle' | 'end']
> = {
  above: [0, -9, 'middle'],
  below: [0, 17, 'middle'],
  left: [-9, 4, 'end'],
  right: [9, 4, 'start'],
  'above-right': [7, -7, 'start'],
  'above-left': [-7, -7, 'end'],
  centre: [0, 4, 'middle'],
};

function PlacedText({
  at: [x, y],
  text,
  tone,
  side = 'above',
}: Omit<Label, 'text'> & { text: Sayable }): JSX.Element {
  const [dx, dy, anchor] = SIDES[side];
  return (
    <text
      class="chart-label"
      x={(x + dx).toFixed(1)}
      y={(y + dy).toFixed(1)}
      text-anchor={anchor}
      fill={tone && toneColour(tone)}
    >
      <SvgSay text={text} />
    </text>
  );
}

interface ChartProps {
  chart: Chart;
  /** Receives what a dragged marker's `move` returns. Without it, markers stay still. */
  onMove?(inputs: Readonly<Record<string, number>>): void;
}

/** A chart with its axis titles and legend. Put a `<ChartTables>` near it. */
export function ChartView({ chart: latest, onMove }: ChartProps): JSX.Element {
  const reader = useReader();
  const say = useSay();
  // Axes that followed a dragged point would run away from the pointer.
  const [held, setHeld] = useState<Frame>();
  const chart = { ...latest, ...held };
  const { x, y } = chart;
  const { width, height } = sizeOf(chart);
  const frameKey = JSON.stringify([
    [x, y].map(({ domain, kind, log, ticks }) => [domain, kind, log, !ticks]),
    width,
    height,
    reader.units,
    reader.decimal,
  ]);
  const { frame, place, locate } = useKeyed(frameKey, () => {
    const { marks, ...scales } = draw(frameOptions(chart, reader));
    return {
      ...scales,
      frame: (
        <g class="chart-frame" aria-hidden="true">
          {marks}
        </g>
      ),
    };
  });
  const inner = {
    x: MARGIN.left,
    y: MARGIN.top,
    width: width - MARGIN.left - MARGIN.right,
    height: height - MARGIN.top - MARGIN.bottom,
  };
  const inside = ([atX, atY]: Point): Point => [clamp(atX, x.domain), clamp(atY, y.domain)];
  const isInside = ({ at }: { at: Point }): boolean => isWithin(at[0], x.domain) && isWithin(at[1], y.domain);

  function markerView(marker: Marker): JSX.Element | false {
    const at = place(inside(marker.at));
    if (!marker.move || !onMove) {
      return (
        isInside(marker) && (
          <g transform={`translate(${at[0].toFixed(2)} ${at[1].toFixed(2)})`}>
            <MarkerShape {...marker} />
          </g>
        )
      );
    }
    return (
      <Handle
        at={at}
        label={say(marker.label ?? chart.description)}
        valueText={[x, y]
          .map(({ kind }, index) => formatQuantity({ value: marker.at[index] ?? NaN, kind }, reader))
          .join('; ')}
        onMove={(to) => onMove(marker.move?.(inside(locate(to))) ?? {})}
        onGrab={(isHeld) => setHeld(isHeld ? { x, y } : undefined)}
      >
        <MarkerShape {...marker} />
      </Handle>
    );
  }

  return (
    <div class="chart">
      <p class="axis-title">
        <Say text={axisTitle(y, reader)} />
      </p>
      <svg
        viewBox={`0 0 ${width} ${height}`}
        width={width}
        height={height}
        role="group"
        aria-label={say(chart.description)}
        fill="currentColor"
        text-anchor="middle"
      >
        {frame}
        <svg class="chart-data" {...inner} viewBox={Object.values(inner).join(' ')} aria-hidden="true">
          <Series areas={chart.areas} bars={chart.bars} lines={chart.lines} place={place} />
        </svg>
        <g aria-hidden="true">
          {x.ticks?.map(({ at, name }) => (
            <PlacedText at={place([at, y.domain[0]])} text={name} side="below" />
          ))}
          {y.ticks?.map(({ at, name }) => (
            <PlacedText at={place([x.domain[0], at])} text={name} side="left" />
          ))}
          {chart.labels?.filter(isInside).map((label) => (
            <PlacedText {...label} at={place(label.at)} />
          ))}
        </g>
        {chart.markers?.map(markerView)}
      </svg>
      <p class="axis-title along-x">
        <Say text={axisTitle(x, reader)} />
      </p>
      <Legend chart={chart} />
    </div>
  );
}
