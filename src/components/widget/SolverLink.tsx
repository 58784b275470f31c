import type { JSX } from 'preact';
import type { MethodChoice } from '../../engine/method.ts';
import type { Language } from '../../i18n/text.ts';
import { problemOf, writeProblemQuery } from '../../sheet/problem-link.ts';
import type { Run } from '../../sheet/run.ts';
import { pageUrl } from '../page-url.ts';
import { useReader } from '../settings/reader.tsx';

export const OPEN_IN_SOLVER = { en: 'Open in the solver', es: 'Abrir en el resolutor' };

export function solverUrl(language: Language, run: Run, method: MethodChoice): string {
  return pageUrl(language, 'labs/solver') + writeProblemQuery(problemOf(run, method));
}

export function SolverLink({ run, method }: { run: Run; method: MethodChoice }): JSX.Element {
  const { language } = useReader();
  return (
    <a class="button to-solver" href={solverUrl(language, run, method)}>
      {OPEN_IN_SOLVER[language]}
    </a>
  );
}
