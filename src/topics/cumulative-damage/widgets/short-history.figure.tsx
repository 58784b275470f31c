import type { JSX } from 'preact';
import { formatValue, unitLabel } from '../../../i18n/display.ts';
import type { Text } from '../../../i18n/text.ts';
import type { Kind } from '../../../quantity/kinds.ts';
import { variableOf } from '../../../sheet/sheet.ts';
import { historyOf, letterOf, pointId, pointIdsOf } from '../steps/history-points.ts';
import { Drawing } from '../../../components/drawing/Drawing.tsx';
import { Note } from '../../../components/drawing/marks.tsx';
import { useReader } from '../../../components/settings/reader.tsx';
import type { View } from '../../../components/widget/view.ts';

const DESCRIPTION = {
  en: 'The history as a zigzag through its lettered points, each marked with its value.',
  es: 'El historial como un zigzag que pasa por sus puntos, cada uno con su letra y su valor.',
};
const [LEFT, RIGHT, TOP, BOTTOM] = [50, 375, 26, 150];

const asWritten = (text: string): Text => ({ en: text, es: text });

function ShortHistory({
  series,
  kind,
  repeats,
}: {
  series: number[];
  kind: Kind;
  repeats: boolean;
}): JSX.Element {
  const reader = useReader();
  const drawn = repeats ? [...series, ...series.slice(0, 1)] : series;
  const [min, max] = [Math.min(0, ...series), Math.max(0, ...series)];
  const height = (value: number): number => BOTTOM - ((BOTTOM - TOP) * (value - min)) / (max - min || 1);
  const points = drawn.map((value, index) => ({
    value,
    x: LEFT + ((RIGHT - LEFT) * index) / (drawn.length - 1),
    y: height(value),
  }));
  return (
    <Drawing description={DESCRIPTION} height={200}>
      {/* Faint and unbroken: a dash beside a value would read as a minus sign. */}
      <path class="thin" opacity={0.3} d={`M${LEFT - 24} ${height(0)}H${RIGHT + 20}`} />
      <Note at={[4, 14]} text={asWritten(unitLabel(kind, reader))} anchor="start" />
      <path class="load tone-blue" d={`M${points.map(({ x, y }) => `${x} ${y}`).join('L')}`} />
      {points.map(({ value, x, y }, index) => {
        const isPeak = value > (drawn[index + 1] ?? drawn[index - 1] ?? value);
        return (
          <>
            <Note
              at={[x, y + (isPeak ? -7 : 16)]}
              text={asWritten(formatValue({ value, kind, given: true }, reader))}
            />
            <Note at={[x, 192]} text={asWritten(letterOf(index % series.length))} tone="grey" />
          </>
        );
      })}
    </Drawing>
  );
}

/** The history of any sheet made with `pointInputs`, uncounted. */
export default function shortHistoryFigure(view: View): JSX.Element {
  const { sheet } = view.run;
  const ids = pointIdsOf(sheet);
  return (
    <ShortHistory
      series={historyOf(view.need(...ids), ids.length)}
      kind={variableOf(sheet, pointId(0)).kind}
      repeats={view.choice('residue') !== 'half'}
    />
  );
}
