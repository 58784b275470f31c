import type { ComponentChildren, ComponentType, JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { message, type Sayable } from '../../../i18n/say.ts';
import type { Language, Text } from '../../../i18n/text.ts';
import { totalPoints, type Assignment } from '../../assignment/assignment.ts';
import { drawProblemIn } from '../../assignment/pose.ts';
import { explainDrawProblem } from '../../../practice/explain-draw-problem.ts';
import { LOADING } from '../../../practice/ui/words.ts';
import { pageUrl } from '../../../components/page-url.ts';
import { useReader, useSay, WithSettings } from '../../../components/settings/reader.tsx';
import { Say } from '../../../components/text/Say.tsx';
import { useKeyed } from '../../../components/use-keyed.ts';
import { BUILT_PREFIX } from '../../assignment/saved-work.ts';
import { keepEdition } from './kept-editions.ts';
import { Opener, Refused } from './Opener.tsx';
import { useLinkedAssignment } from './use-linked-assignment.ts';
import { useTasks, type PageTask } from './use-tasks.ts';
import { SUMMARY, UNTITLED } from './words.ts';
import './teach.css';

const words = {
  open: { en: 'Open the assignment', es: 'Abre la tarea' },
  build: { en: 'No assignment yet? Build one', es: '¿Aún no tienes una tarea? Créala' },
  other: { en: 'Open another', es: 'Abrir otra' },
  empty: { en: 'This assignment has no exercises yet.', es: 'Esta tarea aún no tiene ejercicios.' },
  undrawable: {
    en: 'No numbers can be drawn for “{title}”; the assignment must be mended in the builder. {reason}',
    es: 'No se pueden generar datos para «{title}»: hay que corregir la tarea en el editor. {reason}',
  },
};

export const UNKNOWN_EXERCISES: Text = {
  en: 'This assignment uses exercises that this site lacks ({names}). It comes from a newer release or another site: reload while online, or open it where it was made.',
  es: 'Esta tarea usa ejercicios que este sitio no tiene ({names}). Procede de una versión más reciente o de otro sitio: recarga con conexión o ábrela donde se creó.',
};

/** What a tool is given: an assignment whose every exercise is loaded and can be drawn. */
export interface ToolProps {
  assignment: Assignment;
  tasks: readonly PageTask[];
}

export function Section({ title, children }: { title: Sayable; children: ComponentChildren }): JSX.Element {
  return (
    <section class="card stack">
      <h2 class="card-title">
        <Say text={title} />
      </h2>
      {children}
    </section>
  );
}

function Checked({
  assignment,
  Tool,
}: {
  assignment: Assignment;
  Tool: ComponentType<ToolProps>;
}): JSX.Element {
  const { status, tasks, unknown, faults } = useTasks(assignment);
  const drawProblems = useKeyed(String(tasks.length), () =>
    tasks.flatMap((task) => {
      const problem = drawProblemIn(assignment, task);
      return problem && task.sheet
        ? [
            message(words.undrawable, {
              title: task.exercise.title,
              reason: explainDrawProblem(problem, task.sheet),
            }),
          ]
        : [];
    }),
  );
  const problems = [
    ...(status === 'failed' ? [LOADING.failed] : []),
    ...(assignment.items.length === 0 ? [words.empty] : []),
    ...(unknown.length > 0 ? [message(UNKNOWN_EXERCISES, { names: unknown.join(', ') })] : []),
    ...faults,
    ...drawProblems,
  ];
  if (status === 'ready' && problems.length === 0) return <Tool assignment={assignment} tasks={tasks} />;
  return (
    <div role="status">
      {status === 'loading' && <Say text={LOADING.loading} />}
      {problems.map((problem) => (
        <p class="problem">
          <Say text={problem} />
        </p>
      ))}
    </div>
  );
}

interface GateProps {
  /** Of the storage keys whose assignments are offered. */
  prefix: string;
  Tool: ComponentType<ToolProps>;
  wide?: boolean;
}

function Opening({ prefix, Tool }: GateProps): JSX.Element {
  const say = useSay();
  const { language } = useReader();
  const [opened, setOpened] = useLinkedAssignment();
  // What an instructor prints, exports or marks has been handed out, or is about to be.
  useLayoutEffect(() => {
    if (opened?.ok && prefix === BUILT_PREFIX) keepEdition(opened.value);
  }, [opened, prefix]);
  if (!opened?.ok) {
    return (
      <Section title={words.open}>
        {opened && <Refused reason={opened.reason} />}
        <Opener prefix={prefix} onOpen={(value) => setOpened({ ok: true, value })} />
        {prefix === BUILT_PREFIX && (
          <p>
            <a href={pageUrl(language, 'teach/build')}>{say(words.build)}</a>
          </p>
        )}
      </Section>
    );
  }
  const assignment = opened.value;
  return (
    <>
      <header class="assignment-head">
        <div>
          <h2 class="card-title">{assignment.title || say(UNTITLED)}</h2>
          <p class="hint">
            {say(message(SUMMARY, { count: assignment.items.length, points: totalPoints(assignment) }))}
          </p>
        </div>
        <button type="button" class="needs-script" onClick={() => setOpened(undefined)}>
          {say(words.other)}
        </button>
      </header>
      <Checked key={JSON.stringify(assignment)} assignment={assignment} Tool={Tool} />
    </>
  );
}

/** The root of a page that works on one assignment: asks for it, loads it, and then shows the tool. */
export function Gate({ language, ...props }: GateProps & { language: Language }): JSX.Element {
  return (
    <WithSettings language={language}>
      <div class={`teach stack ui not-content ${props.wide ? 'wide' : ''}`}>
        <Opening {...props} />
      </div>
    </WithSettings>
  );
}
