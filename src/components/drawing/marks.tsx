import type { JSX } from 'preact';
import type { Point } from '../../engine/interpolate.ts';
import type { Shown } from '../../i18n/display.ts';
import { message, type Sayable } from '../../i18n/say.ts';
import { symbolText } from '../../i18n/symbol.ts';
import type { Tone } from '../../sheet/sheet.ts';
import { SvgSay } from '../text/SvgSay.tsx';
import { hundredths } from './round.ts';

const toneClass = (tone?: Tone): string | undefined => tone && `tone-${tone}`;

const pairOf = ([x, y]: Point): string => `${hundredths(x)} ${hundredths(y)}`;

/** `d = 32 mm`, in the reader's units. */
export function equals(symbol: string, quantity: Shown): Sayable {
  return message(
    { en: '{symbol} = {value}', es: '{symbol} = {value}' },
    { symbol: symbolText(symbol), value: { given: true, ...quantity } },
  );
}

interface NoteProps {
  at: Point;
  text: Sayable;
  anchor?: 'start' | 'middle' | 'end';
  tone?: Tone;
  /** Degrees, clockwise. */
  turn?: number;
}

export function Note({ at: [x, y], text, anchor = 'middle', tone, turn }: NoteProps): JSX.Element {
  return (
    <text
      class={toneClass(tone)}
      transform={`translate(${pairOf([x, y])})${turn ? ` rotate(${turn})` : ''}`}
      text-anchor={anchor}
    >
      <SvgSay text={text} />
    </text>
  );
}

interface Span {
  from: Point;
  to: Point;
  tone?: Tone;
}

/** `angle` is the way it points, in radians clockwise from three o'clock. */
export function arrowHeadPath([x, y]: Point, angle: number, size: number): string {
  const [along, across] = [Math.cos(angle) * size, Math.sin(angle) * size];
  const barb = (side: number): string => pairOf([x - along - side * across, y - across + side * along]);
  return `M${pairOf([x, y])}L${barb(0.36)}L${barb(-0.36)}z`;
}

/** Drawn as a shape: SVG markers need ids, which would clash between figures. */
export function ArrowHead({ from, to, size = 8 }: Span & { size?: number }): JSX.Element {
  return <path class="solid" d={arrowHeadPath(to, Math.atan2(to[1] - from[1], to[0] - from[0]), size)} />;
}

/** A force; with `both`, one that reverses. */
export function Arrow({ from, to, tone, both }: Span & { both?: boolean }): JSX.Element {
  return (
    <g class={toneClass(tone)}>
      <path class="load" d={`M${from.join(' ')}L${to.join(' ')}`} />
      <ArrowHead from={from} to={to} size={10} />
      {both && <ArrowHead from={to} to={from} size={10} />}
    </g>
  );
}

interface TurnProps {
  centre: Point;
  /** Half-axes: equal for a moment in the plane, narrow for a torque about a level shaft. */
  radii: Point;
  /** Degrees clockwise from three o'clock; the head is at the second. */
  angles: Point;
  tone?: Tone;
}

/** A moment, a torque or a rotation. */
export function Turn({ centre, radii, angles: [start, end], tone }: TurnProps): JSX.Element {
  const at = (degrees: number): Point => [
    centre[0] + radii[0] * Math.cos((degrees * Math.PI) / 180),
    centre[1] + radii[1] * Math.sin((degrees * Math.PI) / 180),
  ];
  const flags = `${Math.abs(end - start) > 180 ? 1 : 0} ${end > start ? 1 : 0}`;
  return (
    <g class={toneClass(tone)}>
      <path class="load" d={`M${at(start).join(' ')}A${radii.join(' ')} 0 ${flags} ${at(end).join(' ')}`} />
      <ArrowHead from={at(end - Math.sign(end - start) * 15)} to={at(end)} size={10} />
    </g>
  );
}

/** A level or upright dimension line. Its text runs along it, above or to the left unless `flip` is set. */
export function Dimension({
  from,
  to,
  tone,
  text,
  flip,
}: Span & { text: Sayable; flip?: boolean }): JSX.Element {
  const isUpright = Math.abs(to[1] - from[1]) > Math.abs(to[0] - from[0]);
  const [x, y] = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
  const offset = flip ? 15 : -6;
  const ends = [from, to].map((end) =>
    isUpright ? `M${end[0] - 5} ${end[1]}h10` : `M${end[0]} ${end[1] - 5}v10`,
  );
  return (
    <g class={toneClass(tone)}>
      <path class="thin" d={`M${from.join(' ')}L${to.join(' ')}${ends.join('')}`} />
      <ArrowHead from={from} to={to} size={6} />
      <ArrowHead from={to} to={from} size={6} />
      <Note at={isUpright ? [x + offset, y] : [x, y + offset]} text={text} turn={isUpright ? -90 : 0} />
    </g>
  );
}

/** A label at `from` with an arrow to the feature at `to`. */
export function Leader({ from, to, tone, text }: Span & { text: Sayable }): JSX.Element {
  const pointsRight = to[0] > from[0];
  return (
    <g class={toneClass(tone)}>
      <path class="thin" d={`M${from.join(' ')}L${to.join(' ')}`} />
      <ArrowHead from={from} to={to} size={6} />
      <Note
        at={[from[0] + (pointsRight ? -4 : 4), from[1] + 3]}
        text={text}
        anchor={pointsRight ? 'end' : 'start'}
      />
    </g>
  );
}

/** A simple support whose tip touches `at` from below. */
export function Support({ at: [x, y] }: { at: Point }): JSX.Element {
  return <path class="outline" d={`M${x} ${y}l9 15h-18zM${x - 14} ${y + 15}h28`} />;
}
