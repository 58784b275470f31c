import type { JSX } from 'preact';
import { formatQuantity } from '../../i18n/display.ts';
import type { Sayable } from '../../i18n/say.ts';
import { explainProblem } from '../../sheet/explain.ts';
import type { Run } from '../../sheet/run.ts';
import { useReader, useSay } from '../settings/reader.tsx';
import { Announcer } from '../text/Announcer.tsx';
import { MathSymbol, Say } from '../text/Say.tsx';

/** One line: the reason itself would cover the controls on a phone, and move them under a finger. */
const SEE_BELOW = {
  en: 'No result: the reason is further down.',
  es: 'Sin resultado: el motivo está más abajo.',
};

interface HeadlineProps {
  run: Run;
  names: readonly string[];
  verdict?: Sayable;
  announce: boolean;
}

/** The main results, large, with what they mean. */
export function Headline({ run, names, verdict, announce }: HeadlineProps): JSX.Element {
  const reader = useReader();
  const say = useSay();
  const results = names
    .flatMap((name) => run.steps.filter(({ step }) => step.id === name))
    .map(({ step, value = NaN }) => ({
      step,
      text: Number.isNaN(value) ? '—' : formatQuantity({ value, kind: step.kind }, reader),
    }));
  const spoken = [
    ...results
      .filter(({ step }) => step.id in run.values)
      .map(({ step, text }) => `${say(step.label)}: ${text}.`),
    ...run.problems
      .filter(({ at }) => !(at in run.inputs))
      .map((problem) => say(explainProblem(problem, run.sheet))),
    verdict ? say(verdict) : '',
  ];
  return (
    <div class="headline">
      <p class="headline-values">
        {results.map(({ step, text }) => (
          <span data-headline={step.id} title={say(step.label)}>
            <MathSymbol symbol={step.symbol} tone={step.tone} /> = <strong>{text}</strong>
          </span>
        ))}
      </p>
      {results.some(({ step }) => !(step.id in run.values)) && (
        <p class="hint headline-reason">
          <Say text={SEE_BELOW} />
        </p>
      )}
      {verdict && (
        <p class="verdict">
          <Say text={verdict} />
        </p>
      )}
      <Announcer text={announce ? spoken.join(' ').trim() : ''} />
    </div>
  );
}
