import { extent } from 'd3-array';
import type { JSX } from 'preact';
import type { Curve, Diagram } from '../charts/shaft-diagrams.ts';
import type { Point } from '../../../engine/interpolate.ts';
import { formatValue, unitLabel } from '../../../i18n/display.ts';
import { message, type Message } from '../../../i18n/say.ts';
import { symbolText } from '../../../i18n/symbol.ts';
import { useReader } from '../../../components/settings/reader.tsx';
import { Note } from '../../../components/drawing/marks.tsx';
import type { Frame } from './frame.ts';
import { valueLabels } from './value-labels.ts';
import { useKeyed } from '../../../components/use-keyed.ts';
import { tenths } from '../../../components/drawing/round.ts';

const TITLE_HEIGHT = 33;
const FOOT = 17;
const KEY_WIDTH = 54;
const DASHES: Partial<Record<string, string>> = { dashed: '6 4', dotted: '1.5 3' };

const words = {
  title: { en: '{title}, {unit}', es: '{title}, {unit}' },
  extent: { en: '{title} {symbol}: from {least} to {most}.', es: '{title} {symbol}: de {least} a {most}.' },
};

function extremes({ points }: Curve): [least: number, most: number] {
  const [least = 0, most = 0] = extent(points, ([, value]) => value);
  return [least, most];
}

/** A level stretch needs only its ends. */
const withoutLevelPoints = (points: readonly Point[]): Point[] =>
  points.filter(([, value], index) => value !== points[index - 1]?.[1] || value !== points[index + 1]?.[1]);

/** Each curve's least and greatest value, for those who cannot see it. */
export function describeDiagram({ title, kind, curves }: Diagram): Message[] {
  return curves.map((curve) => {
    const [least, most] = extremes(curve);
    const range = { least: { value: least, kind }, most: { value: most, kind } };
    return message(words.extent, {
      title,
      symbol: title.en.includes('$') ? '' : symbolText(curve.symbol),
      ...range,
    });
  });
}

interface DiagramProps {
  diagram: Diagram;
  frame: Frame;
  top: number;
  height: number;
}

function Drawn({ diagram, frame, top, height }: DiagramProps): JSX.Element {
  const reader = useReader();
  const { name, title, kind, tone, curves } = diagram;
  const peaks = curves.flatMap(extremes);
  const [least, most] = [Math.min(0, ...peaks), Math.max(0, ...peaks)];
  const down = (value: number): number =>
    TITLE_HEIGHT + ((most - value) / (most - least)) * (height - TITLE_HEIGHT - FOOT);
  const pathOf = ({ points }: Curve): string =>
    `M${withoutLevelPoints(points)
      .map(([x, value]) => `${tenths(frame.across(x))} ${tenths(down(value))}`)
      .join('L')}`;

  const labels = valueLabels(diagram, frame, down, (value) => formatValue({ value, kind }, reader));

  return (
    <g class={`diagram tone-${tone}`} data-diagram={name} transform={`translate(0 ${top})`}>
      <Note
        at={[2, 13]}
        anchor="start"
        text={message(words.title, { title, unit: unitLabel(kind, reader) })}
      />
      {curves.map((curve, index) => {
        const keyAt = frame.width - KEY_WIDTH * (curves.length - index);
        const path = pathOf(curve);
        const dash = DASHES[curve.dash ?? ''];
        return (
          <>
            {index === 0 && <path class="under" d={`${path}V${down(0)}H${frame.across(0)}z`} />}
            <path
              class="outline"
              d={path + (curves.length > 1 ? `M${keyAt} 9h18` : '')}
              stroke-dasharray={dash}
            />
            {curves.length > 1 && (
              <Note at={[keyAt + 21, 13]} anchor="start" text={symbolText(curve.symbol)} />
            )}
          </>
        );
      })}
      <path class="thin" d={`M${frame.across(0)} ${down(0)}H${frame.width - frame.across(0)}`} />
      {labels.map(({ at: [x, y], text }) => (
        <text class="value" transform={`translate(${tenths(x)} ${tenths(y)})`} text-anchor="middle">
          {text}
        </text>
      ))}
    </g>
  );
}

/** One diagram on the shaft's own scale of lengths, with its values written in. A diameter leaves most as they were. */
export function DiagramView(props: DiagramProps): JSX.Element {
  const { diagram, frame, top, height } = props;
  const shape = diagram.curves.map(({ points }) => withoutLevelPoints(points));
  const key = [diagram.title.en, diagram.places, shape, frame.width, frame.perLength, top, height].join(' ');
  return useKeyed(key, () => <Drawn {...props} />);
}
