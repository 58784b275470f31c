import type { ComponentChildren, JSX } from 'preact';
import { shaftDiagrams, type DiagramName } from '../charts/shaft-diagrams.ts';
import { placeSegments, shaftLength, type Shaft } from '../../../engine/shaft/geometry.ts';
import { unitLabel } from '../../../i18n/display.ts';
import { message, type Message } from '../../../i18n/say.ts';
import { useReader, useSay } from '../../../components/settings/reader.tsx';
import { Drawing } from '../../../components/drawing/Drawing.tsx';
import { arrowHeadPath, Note } from '../../../components/drawing/marks.tsx';
import { ARROW_HEIGHT, Body, type Wheel } from './Body.tsx';
import { describeDiagram, DiagramView } from './Diagrams.tsx';
import { frameOf, inLanes, laneHeight, LINE_HEIGHT, type Frame } from './frame.ts';
import { labelsOf, type Label } from './labels.ts';
import './shaft.css';

const words = {
  asIs: { en: '{text}', es: '{text}' },
  lengths: { en: 'Lengths in {unit}', es: 'Cotas en {unit}' },
  hollow: { en: 'Bore {bore}. Lengths in {unit}', es: 'Diámetro interior de {bore}. Cotas en {unit}' },
  description: {
    en: 'A shaft {length} long, on bearings at {a} and {b}. Segments, as diameter by length: {sizes}. Loads and fillets: {loads}. {diagrams}',
    es: 'Un eje de {length} de largo, con apoyos en {a} y {b}. Tramos, como diámetro por longitud: {sizes}. Cargas y acuerdos: {loads}. {diagrams}',
  },
  at: { en: '{text} at {x}', es: '{text} en {x}' },
};

const BADGE = 20;
const HEAD = 6;

/** A numbered section, drawn as a line through the shaft and its diagrams. */
export interface SectionMark {
  x: number;
  name: string;
  isCritical?: boolean;
  isChosen?: boolean;
  onChoose?(): void;
}

interface ShaftFigureProps {
  shaft: Shaft;
  sections?: readonly SectionMark[];
  wheels?: readonly Wheel[];
  diagrams?: readonly DiagramName[];
  /** The forces' symbols, where not all are F. */
  forceNames?: readonly string[];
  width?: number;
  diagramHeight?: number;
  /** Called with a label's `path` when it is clicked. */
  onPick?(path: string): void;
  /** Draws over the shaft, given the frame and the height of its axis. */
  overlay?(frame: Frame, axis: number): ComponentChildren;
}

const asIs = (text: string): Message => message(words.asIs, { text });
const length = (value: number): Message['values'][string] => ({ value, kind: 'length' });

/** A dimensioned shaft with its diagrams aligned under it. */
export function ShaftFigure(props: ShaftFigureProps): JSX.Element {
  const { shaft, sections = [], width = 400, diagramHeight = 100, onPick, overlay } = props;
  const reader = useReader();
  const say = useSay();
  const frame = frameOf(shaft.segments, width);
  const { loads, sizes, places } = labelsOf(shaft, frame, reader, props.forceNames);
  const diagrams = shaftDiagrams(
    shaft,
    props.diagrams ?? [],
    sections.map(({ x }) => x),
  );
  const badges = inLanes(
    sections.map((section) => ({ ...section, at: frame.across(section.x), letters: 2.2 })),
    width,
  );

  // Labels that are stacked share the leader of the lowest, so that no line runs through a value.
  const led = loads.filter(({ at, lane }) => !loads.some((other) => other.at === at && other.lane < lane));
  const loadLine = laneHeight(loads) + 4;
  const axis = loadLine + ARROW_HEIGHT + frame.half;
  const sizeLine = axis + frame.half + 22 + laneHeight(sizes);
  const placeLine = sizeLine + 14;
  const badgeTop = placeLine + laneHeight(places) + 6;
  const noteLine = badgeTop + (laneHeight(badges) * BADGE) / LINE_HEIGHT + 12;
  const bottom = noteLine + 2 + diagrams.length * diagramHeight;

  const [left, right] = [frame.across(0), frame.across(shaftLength(shaft.segments))];
  const arrowHeads = [
    ...placeSegments(shaft.segments).flatMap(({ start, end }) => [
      arrowHeadPath([frame.across(start), sizeLine], Math.PI, HEAD),
      arrowHeadPath([frame.across(end), sizeLine], 0, HEAD),
    ]),
    ...places.filter(({ x }) => x > 0).map(({ at }) => arrowHeadPath([at, placeLine], 0, HEAD)),
  ];

  const written = ({ middle, text, tone, path }: Label, y: number): JSX.Element => (
    <g
      class={path && onPick && 'pickable'}
      // Moving a group is cheaper than moving a text, which is laid out again.
      transform={`translate(${middle.toFixed(1)} ${y})`}
      data-path={path}
      onClick={path && onPick ? () => onPick(path) : undefined}
    >
      <Note at={[0, 0]} text={asIs(text)} tone={tone} />
    </g>
  );
  const description = message(words.description, {
    length: length(shaftLength(shaft.segments)),
    a: length(shaft.bearings[0]),
    b: length(shaft.bearings[1]),
    sizes: sizes.map(({ text }) => text).join('; '),
    loads: loads.map(({ text, x }) => say(message(words.at, { text, x: length(x) }))).join('; ') || '—',
    diagrams: diagrams.flatMap(describeDiagram).map(say).join(' '),
  });

  return (
    <Drawing description={description} width={width} height={bottom + 2} interactive={Boolean(overlay)}>
      <g class="shaft-figure">
        {led.map(({ at, x, lane, tone }) => (
          <path
            class={`thin ${tone ? `tone-${tone}` : ''}`}
            d={`M${at} ${loadLine - lane * LINE_HEIGHT}V${axis - frame.radiusAt(x)}`}
          />
        ))}
        <path
          class="guide"
          d={places.map(({ at, lane }) => `M${at} ${axis}V${placeLine + 3 + lane * LINE_HEIGHT}`).join('')}
        />
        {badges.map(({ at, isCritical }) => (
          <path
            class={`hidden-edge ${isCritical ? 'tone-red' : 'tone-grey'}`}
            d={`M${at} ${badgeTop}V${diagrams.length > 0 ? bottom : badgeTop}`}
          />
        ))}
        <g transform={`translate(0 ${axis})`}>
          <Body shaft={shaft} frame={frame} wheels={props.wheels} />
        </g>
        <path class="thin" d={`M${left} ${sizeLine}H${right}M${left} ${placeLine}H${places.at(-1)?.at}`} />
        <circle class="cut" cx={left} cy={placeLine} r={2.5} />
        <path class="solid" d={arrowHeads.join('')} />
        {loads.map((label) => written(label, loadLine - 4 - label.lane * LINE_HEIGHT))}
        {sizes.map((label) => written(label, sizeLine - 4 - label.lane * LINE_HEIGHT))}
        {places.map((label) => written(label, placeLine + (label.lane + 1) * LINE_HEIGHT))}
        <g class="small tone-grey">
          <Note
            at={[width - 2, noteLine - 2]}
            anchor="end"
            text={message(shaft.bore ? words.hollow : words.lengths, {
              bore: { value: shaft.bore ?? 0, kind: 'length', given: true },
              unit: unitLabel('length', reader),
            })}
          />
        </g>
        {diagrams.map((diagram, index) => (
          <DiagramView
            diagram={diagram}
            frame={frame}
            top={noteLine + 2 + index * diagramHeight}
            height={diagramHeight}
          />
        ))}
        {badges.map(({ middle, lane, name, isCritical, isChosen, onChoose }) => (
          <g
            class={`badge ${isCritical ? 'critical tone-red' : ''} ${onChoose ? 'pickable' : ''}`}
            transform={`translate(${middle} ${badgeTop + (lane + 0.5) * BADGE})`}
            onClick={onChoose}
          >
            {isChosen && <circle class="ring" r={13} />}
            {isCritical ? (
              <path class="solid" d="M0 -12l12 12l-12 12l-12 -12z" />
            ) : (
              <circle class="cut" r={9} />
            )}
            <text y={4.5} text-anchor="middle">
              {name}
            </text>
          </g>
        ))}
        {overlay?.(frame, axis)}
      </g>
    </Drawing>
  );
}
