import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { ASSIGNMENT } from '../../assignment/assignment-format.ts';
import { pack } from '../../../files/pack.ts';
import { message } from '../../../i18n/say.ts';
import type { Language } from '../../../i18n/text.ts';
import { LIMITS, newSeed, type Assignment, type Item } from '../../assignment/assignment.ts';
import { covers } from '../../assignment/editions.ts';
import { drawProblemIn } from '../../assignment/pose.ts';
import { BUILT_PREFIX, REMEMBERED } from '../../assignment/saved-work.ts';
import type { Exercise } from '../../../practice/exercise.ts';
import { recordStore, StorageNotice } from '../../../components/files/browser-store.tsx';
import { LOADING } from '../../../practice/ui/words.ts';
import { useReader, WithSettings } from '../../../components/settings/reader.tsx';
import { Say } from '../../../components/text/Say.tsx';
import { useKeyed } from '../../../components/use-keyed.ts';
import { AsReader } from '../shared/AsReader.tsx';
import { Section, UNKNOWN_EXERCISES } from '../shared/Gate.tsx';
import { keepEdition, useKeptEditions } from '../shared/kept-editions.ts';
import { Opener, Refused } from '../shared/Opener.tsx';
import { UNSENT, useLinkedAssignment } from '../shared/use-linked-assignment.ts';
import { useTasks } from '../shared/use-tasks.ts';
import { useVerbatim } from '../shared/words.ts';
import { useSweep } from '../write/use-sweep.ts';
import { Catalogue, type Lesson } from './Catalogue.tsx';
import { EditionList, EditWarning, Keeping } from './Editions.tsx';
import { HandOut } from './HandOut.tsx';
import { ItemList } from './ItemList.tsx';
import { OwnExercises } from './OwnExercises.tsx';
import { Preview } from './Preview.tsx';
import { SettingsForm } from './SettingsForm.tsx';
import './build.css';

const words = {
  open: { en: 'Open an earlier one', es: 'Abrir una anterior' },
  blank: { en: 'New assignment', es: 'Tarea nueva' },
  copy: { en: 'Copy with new numbers', es: 'Duplicar con otros datos' },
  copyTitle: { en: '{title} (copy)', es: '{title} (copia)' },
  choose: { en: '1. Choose exercises', es: '1. Elige los ejercicios' },
  settings: { en: '2. Set the rules', es: '2. Fija las condiciones' },
  preview: { en: '3. See it as a student', es: '3. Mírala como estudiante' },
  handOut: { en: '4. Hand it out', es: '4. Repártela' },
  none: { en: 'Choose at least one exercise first.', es: 'Elige antes al menos un ejercicio.' },
  unsound: {
    en: 'These exercises of yours have faults that may cost students marks: no. {items}. Each is explained in step 1.',
    es: 'Estos ejercicios tuyos tienen fallos que pueden costar puntos a los estudiantes: n.º {items}. Se explican en el paso 1.',
  },
  undrawable: {
    en: 'First mend these exercises, for which no numbers can be drawn: no. {items}.',
    es: 'Corrige antes estos ejercicios, para los que no se pueden generar datos: n.º {items}.',
  },
};

function itemFor(exercise: Exercise): Item {
  const points = exercise.type === 'numeric' ? exercise.parts.length : 1;
  return { exercise: exercise.id, version: exercise.version, points };
}

function Editor({ lessons }: { lessons: readonly Lesson[] }): JSX.Element {
  const { language, units } = useReader();
  const say = useVerbatim();
  const [opened, setOpened] = useLinkedAssignment();
  const [isOpening, setOpening] = useState(false);
  const offers = { hints: true, checking: true, solution: false };
  const assignment: Assignment = opened?.ok
    ? opened.value
    : { seed: '', title: '', instructions: '', language, units, offers, items: [] };
  const { seed, items } = assignment;
  const { status, bank, tasks, unknown, faults } = useTasks(assignment);
  const problems = useKeyed(
    JSON.stringify([seed, assignment.units, assignment.method, items, tasks.length]),
    () => tasks.map((task) => drawProblemIn(assignment, task)),
  );
  const undrawable = problems.flatMap((problem, index) => (problem ? [index + 1] : []));
  // They do not hold the link back: it may be out already, and narrowed givens may avoid them.
  const owns = tasks.flatMap(({ item: { own } }) => (own?.type === 'numeric' ? own : []));
  const { swept } = useSweep(owns, assignment.units);
  const ownFaults = tasks.map(({ item }) =>
    (swept.get(item.exercise)?.faults ?? []).filter(({ isWarning }) => !isWarning),
  );
  const unsound = ownFaults.flatMap((found, index) => (found.length > 0 ? [index + 1] : []));
  const obstacle = [
    unknown.length > 0 && message(UNKNOWN_EXERCISES, { names: unknown.join(', ') }),
    ...faults,
    items.length === 0 && words.none,
    status !== 'ready' && LOADING[status],
    undrawable.length > 0 && message(words.undrawable, { items: undrawable.join(', ') }),
  ].find((reason) => reason !== false);
  const waiting = obstacle && (
    <p class={undrawable.length + unknown.length + faults.length > 0 ? 'problem' : 'hint'}>
      <Say text={obstacle} />
    </p>
  );

  const editions = useKeptEditions(seed);
  const [pending, setPending] = useState<Assignment>();
  const [refusals, setRefusals] = useState(0);
  const edited = useRef<Assignment>();
  // One that was not typed here, but came from a link, a file or storage, may have been handed out.
  useLayoutEffect(() => {
    if (!opened?.ok || opened.value === edited.current) return;
    if (location.search !== UNSENT) return keepEdition(opened.value);
    history.replaceState(null, '', location.pathname + location.hash);
    apply(opened.value);
    // oxlint-disable-next-line exhaustive-deps -- `apply` reads nothing that changes
  }, [opened]);

  function change(changes: Partial<Assignment>): void {
    const value = { ...assignment, seed: seed || newSeed(), ...changes };
    const isHandedOut = (one: Assignment): boolean =>
      editions.some((edition) => covers(edition.assignment, one));
    if (value.seed === seed && items.length > 0 && isHandedOut(assignment) && !isHandedOut(value))
      setPending(value);
    else apply(value);
  }

  function answer(isConfirmed: boolean): void {
    if (pending && isConfirmed) apply(pending);
    else setRefusals(refusals + 1);
    setPending(undefined);
  }

  function apply(value: Assignment): void {
    edited.current = value;
    setOpened({ ok: true, value });
    recordStore.update(BUILT_PREFIX + value.seed, REMEMBERED, () => ({
      version: 1 as const,
      updated: Date.now(),
      code: pack(ASSIGNMENT, value),
    }));
  }

  function toggle(exercise: Exercise): void {
    const others = items.filter((item) => item.exercise !== exercise.id);
    change({ items: others.length < items.length ? others : [...items, itemFor(exercise)] });
  }

  function open(value: Assignment): void {
    setOpened({ ok: true, value });
    setOpening(false);
  }

  const copyTitle = say(message(words.copyTitle, { title: assignment.title }))
    .trim()
    .slice(0, LIMITS.title);
  return (
    <div class="teach stack ui not-content wide">
      <div class="toolbar">
        {/* Until the script has loaded, a click would be lost. */}
        <button
          type="button"
          disabled={!bank}
          aria-expanded={isOpening}
          onClick={() => setOpening(!isOpening)}
        >
          <Say text={words.open} />
        </button>
        {seed && [
          <button type="button" onClick={() => setOpened(undefined)}>
            <Say text={words.blank} />
          </button>,
          <button type="button" onClick={() => change({ seed: newSeed(), title: copyTitle })}>
            <Say text={words.copy} />
          </button>,
        ]}
      </div>
      {opened?.ok === false && <Refused reason={opened.reason} />}
      {isOpening && (
        <div class="card">
          <Opener prefix={BUILT_PREFIX} onOpen={open} />
        </div>
      )}
      <StorageNotice />
      <EditionList assignment={assignment} editions={editions} onOpen={open} />
      {pending && <EditWarning onAnswer={answer} />}
      <Section title={words.choose}>
        <div class="columns choosing">
          <AsReader units={assignment.units}>
            <Catalogue
              lessons={lessons}
              bank={bank}
              isFailed={status === 'failed'}
              items={items}
              onToggle={toggle}
            >
              <OwnExercises items={items} onChange={(next) => change({ items: next })} />
            </Catalogue>
          </AsReader>
          <ItemList
            key={`${seed} ${refusals}`}
            assignment={assignment}
            tasks={tasks}
            problems={problems}
            ownFaults={ownFaults}
            onChange={(next) => change({ items: next })}
          />
        </div>
      </Section>
      <Section title={words.settings}>
        {/* Until the script has loaded, what was typed would be lost. */}
        <fieldset disabled={!bank}>
          <SettingsForm key={refusals} assignment={assignment} onChange={change} />
        </fieldset>
      </Section>
      <Section title={words.preview}>{waiting || <Preview assignment={assignment} tasks={tasks} />}</Section>
      <Section title={words.handOut}>
        {!waiting && unsound.length > 0 && (
          <p class="problem" role="alert">
            <Say text={message(words.unsound, { items: unsound.join(', ') })} />
          </p>
        )}
        {waiting || (
          <Keeping assignment={assignment}>
            <HandOut assignment={assignment} />
          </Keeping>
        )}
      </Section>
    </div>
  );
}

export default function Builder({
  language,
  lessons,
}: {
  language: Language;
  lessons: readonly Lesson[];
}): JSX.Element {
  return (
    <WithSettings language={language}>
      <Editor lessons={lessons} />
    </WithSettings>
  );
}
