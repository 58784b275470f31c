import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Marked } from '../../gradebook/mark-batch.ts';
import { tallyParts, type CommonSlip, type Tally } from '../../gradebook/statistics.ts';
import { message } from '../../../i18n/say.ts';
import type { Task } from '../../assignment/pose.ts';
import { partLetter, readingFor } from '../../../practice/exercise.ts';
import { slipWords } from '../../../practice/slip-words.ts';
import { variableOf } from '../../../sheet/sheet.ts';
import { pageUrl } from '../../../components/page-url.ts';
import { useReader, useSay } from '../../../components/settings/reader.tsx';
import { MathSymbol, Say } from '../../../components/text/Say.tsx';
import { Section, type ToolProps } from '../shared/Gate.tsx';
import { Progress } from '../shared/Progress.tsx';
import { useSlips } from './use-slips.ts';

const words = {
  parts: { en: 'Success by part', es: 'Aciertos por apartado' },
  part: { en: 'Part', es: 'Apartado' },
  credit: { en: 'Earned credit', es: 'Puntuaron' },
  follows: { en: 'By follow-through', es: 'Por arrastre' },
  wrong: { en: 'Wrong', es: 'Mal' },
  blank: { en: 'Blank', es: 'En blanco' },
  slips: { en: 'Commonest slips', es: 'Errores más frecuentes' },
  seeking: { en: 'Looking for known slips…', es: 'Buscando errores conocidos…' },
  failed: {
    en: 'The slips could not be looked for. The marks are not affected.',
    es: 'No se han podido buscar los errores. Las notas no se ven afectadas.',
  },
  none: {
    en: 'No wrong answer matches a known slip.',
    es: 'Ninguna respuesta incorrecta coincide con un error conocido.',
  },
  count: {
    en: 'Students: {count} of {total}. In exercise no. {items}.',
    es: 'Estudiantes: {count} de {total}. En el ejercicio n.º {items}.',
  },
  chose: { en: 'Chose “{option}”', es: 'Eligieron «{option}»' },
  lesson: { en: 'Where it is taught (new tab)', es: 'Dónde se explica (pestaña nueva)' },
};

const MOST_SLIPS = 10;

function PartRow({
  task,
  part,
  tally,
  total,
}: {
  task: Task;
  part: number;
  tally: Tally;
  total: number;
}): JSX.Element {
  const percent = Math.round((100 * (tally.right + tally['follow-through'])) / total);
  const step = task.sheet && task.exercise.parts[part]?.step;
  return (
    <tr>
      <th scope="row">
        {task.sheet && step
          ? [`${partLetter(part)} `, <MathSymbol symbol={variableOf(task.sheet, step).symbol} />]
          : '—'}
      </th>
      <td class="rate">
        <span class="bar" style={{ '--share': `${percent}%` }} /> {percent}&nbsp;%
      </td>
      {[tally['follow-through'], tally.wrong + tally.unreadable, tally.blank].map((count) => (
        <td class="figure-cell">{count}</td>
      ))}
    </tr>
  );
}

function SlipRow({
  found: { slip, option, students, items },
  tasks,
  total,
}: {
  found: CommonSlip;
  tasks: readonly Task[];
  total: number;
}): JSX.Element {
  const { language } = useReader();
  const { exercise } = tasks[items[0] ?? 0] as Task;
  const chosen = exercise.type === 'numeric' ? undefined : exercise.options[option ?? 0]?.text;
  return (
    <li data-slip={slip}>
      <strong>
        <Say text={slip ? slipWords(slip).name : message(words.chose, { option: chosen ?? '' })} />
      </strong>
      <p class="hint">
        <Say
          text={message(words.count, {
            count: students,
            total,
            items: items.map((item) => item + 1).join(', '),
          })}
        />{' '}
        {/* A new tab, since leaving this page would lose the marks. */}
        {(slip || exercise.lesson) && (
          <a href={pageUrl(language, slip ? slipWords(slip).reading : readingFor(exercise))} target="_blank">
            <Say text={words.lesson} />
          </a>
        )}
      </p>
    </li>
  );
}

type ResultsProps = ToolProps & { others: readonly ToolProps[]; counted: readonly Marked[] };

function CommonSlips({ counted, ...tool }: ResultsProps): JSX.Element {
  const { done, isFailed, slips } = useSlips(tool, counted);
  const total = counted.length;
  if (isFailed)
    return (
      <p class="problem" role="alert">
        <Say text={words.failed} />
      </p>
    );
  if (!slips) return <Progress label={words.seeking} count={{ done, total }} />;
  return (
    <div class="common-slips">
      {slips.length === 0 && (
        <p>
          <Say text={words.none} />
        </p>
      )}
      <ol class="rows">
        {slips.slice(0, MOST_SLIPS).map((found) => (
          <SlipRow found={found} tasks={tool.tasks} total={total} />
        ))}
      </ol>
    </div>
  );
}

/** What the class found hard. */
export function ClassResults(props: ResultsProps): JSX.Element {
  const { tasks, counted } = props;
  const say = useSay();
  const tallies = useMemo(() => tallyParts(counted), [counted]);
  return (
    <div class="columns">
      <Section title={words.parts}>
        <div class="scroller" role="region" aria-label={say(words.parts)} tabIndex={0}>
          <table class="data rates">
            <thead>
              <tr>
                {[words.part, words.credit, words.follows, words.wrong, words.blank].map(
                  (heading, column) => (
                    <th scope="col" class={column > 1 ? 'figure-cell' : undefined}>
                      {say(heading)}
                    </th>
                  ),
                )}
              </tr>
            </thead>
            {tasks.map((task, index) => (
              <tbody>
                <tr>
                  <th scope="rowgroup" colSpan={5}>
                    <strong>
                      {index + 1}. <Say text={task.exercise.title} />
                    </strong>
                  </th>
                </tr>
                {tallies[index]?.map((tally, part) => (
                  <PartRow task={task} part={part} tally={tally} total={counted.length} />
                ))}
              </tbody>
            ))}
          </table>
        </div>
      </Section>
      <Section title={words.slips}>
        <CommonSlips {...props} />
      </Section>
    </div>
  );
}
