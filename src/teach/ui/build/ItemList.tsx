import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { message } from '../../../i18n/say.ts';
import { LIMITS, totalPoints, type Assignment, type Item } from '../../assignment/assignment.ts';
import { sampleVariants, type NumericTask } from '../../assignment/pose.ts';
import { explainDrawProblem } from '../../../practice/explain-draw-problem.ts';
import type { DrawProblem } from '../../../practice/draw-problems.ts';
import { statementOf } from '../../../practice/statement.ts';
import { NumberField } from '../../../components/controls/NumberField.tsx';
import { useReader, useSay } from '../../../components/settings/reader.tsx';
import { MathSymbol, Say } from '../../../components/text/Say.tsx';
import { useKeyed } from '../../../components/use-keyed.ts';
import type { Fault } from '../../write/own-exercise.ts';
import { AsReader } from '../shared/AsReader.tsx';
import type { PageTask } from '../shared/use-tasks.ts';
import { SUMMARY } from '../shared/words.ts';
import { linkToEditor, readKept } from '../write/shelf.ts';
import { MethodNote } from './MethodNote.tsx';
import { Ranges } from './Ranges.tsx';

const words = {
  empty: {
    en: 'Open a lesson and tick its exercises. They appear here, where you can order them, set their points and narrow their ranges.',
    es: 'Abre una lección y marca sus ejercicios. Aparecerán aquí, donde podrás ordenarlos, puntuarlos y acotar sus datos.',
  },
  points: { en: 'Points', es: 'Puntos' },
  badPoints: { en: 'From 0 to {limit}.', es: 'De 0 a {limit}.' },
  up: { en: 'Move up', es: 'Subir' },
  down: { en: 'Move down', es: 'Bajar' },
  remove: { en: 'Remove', es: 'Quitar' },
  ranges: { en: 'Narrow or fix the givens', es: 'Acotar o fijar los datos' },
  narrowed: { en: 'changed: {count}', es: 'cambiados: {count}' },
  refused: { en: 'No valid numbers can be drawn.', es: 'No se pueden generar datos válidos.' },
  mend: { en: 'Mend it in the editor.', es: 'Corrígelo en el editor.' },
  update: {
    en: 'Then come back and choose “Use the edited one”, under “Your own exercises”.',
    es: 'Después vuelve y elige «Usar el editado», en «Tus propios ejercicios».',
  },
  same: { en: 'Every student gets the same numbers.', es: 'Todos los estudiantes reciben los mismos datos.' },
  few: {
    en: 'Many students will share numbers: {sampled} of them got only {count} different sets.',
    es: 'Muchos estudiantes compartirán datos: entre {sampled} solo han salido {count} juegos distintos.',
  },
};

const SAMPLED = 20;

/** The statement as one student gets it, what is asked, and a warning if the ranges leave little variety. */
function Sample({ assignment, task }: { assignment: Assignment; task: NumericTask }): JSX.Element {
  const { seed, units, method } = assignment;
  const variants = useKeyed(JSON.stringify([seed, units, method, task.item]), () =>
    sampleVariants(assignment, task, SAMPLED),
  );
  const { text, prompts } = statementOf(variants[0] as (typeof variants)[number]);
  return (
    <>
      <p class="hint">
        <Say text={text} />
        {prompts.map(({ letter, symbol }) => (
          <span class="tag">
            {letter} <MathSymbol symbol={symbol} />
          </span>
        ))}
      </p>
      {variants.length <= SAMPLED / 2 && (
        <p class="notice">
          <Say
            text={
              variants.length === 1
                ? words.same
                : message(words.few, { sampled: SAMPLED, count: variants.length })
            }
          />
        </p>
      )}
    </>
  );
}

function Points({ item, onChange }: { item: Item; onChange(points: number): void }): JSX.Element {
  const [refused, setRefused] = useState<number>();
  const id = `points-${item.exercise}`;

  function enter(points: number): void {
    const isValid = points >= 0 && points <= LIMITS.points;
    setRefused(isValid ? undefined : points);
    if (isValid) onChange(points);
  }

  return (
    <div class="points">
      <label for={id}>
        <Say text={words.points} />
      </label>
      <NumberField
        id={id}
        kind="number"
        value={refused ?? item.points}
        problem={refused === undefined ? undefined : message(words.badPoints, { limit: LIMITS.points })}
        onChange={enter}
      />
    </div>
  );
}

interface ItemListProps {
  assignment: Assignment;
  tasks: readonly PageTask[];
  problems: readonly (DrawProblem | undefined)[];
  /** What the sweep found in each task that is the instructor's own. */
  ownFaults: readonly (readonly Fault[])[];
  onChange(items: Item[]): void;
}

export function ItemList({ assignment, tasks, problems, ownFaults, onChange }: ItemListProps): JSX.Element {
  const say = useSay();
  const { language } = useReader();
  const { items } = assignment;

  function entry(task: PageTask, index: number): JSX.Element {
    const [problem, faults = []] = [problems[index], ownFaults[index]];
    const { item, exercise } = task;
    const place = items.findIndex((other) => other.exercise === exercise.id);
    const others = items.toSpliced(place, 1);
    const edit = (changes: Partial<Item>): void => onChange(items.with(place, { ...item, ...changes }));
    const narrowed = Object.keys(item.narrow ?? {}).length;
    const actions = [
      { sign: '↑', text: words.up, next: place > 0 && others.toSpliced(place - 1, 0, item) },
      { sign: '↓', text: words.down, next: place < others.length && others.toSpliced(place + 1, 0, item) },
      { sign: '✕', text: words.remove, next: others },
    ];
    return (
      <li key={exercise.id} data-item={exercise.id}>
        <div class="item-head">
          <h3 id={`item-${exercise.id}`}>
            {place + 1}. <Say text={exercise.title} />
          </h3>
          <Points item={item} onChange={(points) => edit({ points })} />
          <span class="item-actions">
            {actions.map(({ sign, text, next }) => (
              <button
                type="button"
                aria-label={say(text)}
                title={say(text)}
                aria-describedby={`item-${exercise.id}`}
                aria-disabled={!next}
                onClick={() => next && onChange(next)}
              >
                {sign}
              </button>
            ))}
          </span>
        </div>
        {task.sheet ? (
          <>
            <details>
              <summary>
                {say(words.ranges)}
                {narrowed > 0 && <span class="tag">{say(message(words.narrowed, { count: narrowed }))}</span>}
              </summary>
              <Ranges task={task} units={assignment.units} onChange={(narrow) => edit({ narrow })} />
            </details>
            {assignment.method && !task.exercise.anyMethod && (
              <MethodNote
                task={task}
                method={assignment.method}
                onChange={(ownMethod) => edit({ ownMethod })}
              />
            )}
            <p class="problem" role="alert">
              {problem && [`${say(words.refused)} `, <Say text={explainDrawProblem(problem, task.sheet)} />]}
            </p>
            {item.own && faults.length > 0 && (
              <div class="problem unsound">
                {/* Why nothing can be drawn is said just above. */}
                {!problem &&
                  faults.map(({ text }) => (
                    <p>
                      <Say text={text} />
                    </p>
                  ))}
                <p>
                  <a href={linkToEditor(language, readKept(item.own.id) ? item.own.id : item.own)}>
                    {say(words.mend)}
                  </a>{' '}
                  {say(words.update)}
                </p>
              </div>
            )}
            {!problem && <Sample assignment={assignment} task={task} />}
          </>
        ) : (
          <p class="hint">
            <Say text={task.exercise.question} />
          </p>
        )}
      </li>
    );
  }

  return (
    <AsReader units={assignment.units}>
      <div>
        <p role="status" class={items.length > 0 ? 'eyebrow' : 'notice'}>
          {say(
            items.length > 0
              ? message(SUMMARY, { count: items.length, points: totalPoints(assignment) })
              : words.empty,
          )}
        </p>
        <ol class="rows items">{tasks.map(entry)}</ol>
      </div>
    </AsReader>
  );
}
