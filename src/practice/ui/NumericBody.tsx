import type { ComponentChildren, JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { mark } from '../mark.ts';
import { statementOf } from '../statement.ts';
import type { Variant } from '../variant.ts';
import { ReaderContext, useReader } from '../../components/settings/reader.tsx';
import { Say } from '../../components/text/Say.tsx';
import { useKeyed } from '../../components/use-keyed.ts';
import { OPEN_IN_SOLVER, solverUrl } from '../../components/widget/SolverLink.tsx';
import { AnswerField } from './AnswerField.tsx';
import type { Answering } from './card.ts';
import { Explore } from './Explore.tsx';
import type { Figure } from './load-exercise.ts';
import { Solution } from './Solution.tsx';
import { StatementView } from './StatementView.tsx';

const words = {
  solution: { en: 'Worked solution', es: 'Solución paso a paso' },
  explore: { en: 'Explore this problem', es: 'Explorar este problema' },
};

interface NumericBodyProps extends Answering {
  variant: Variant;
  figure?: Figure;
  actions?: ComponentChildren;
}

export function NumericBody({ variant, figure, actions, ...answering }: NumericBodyProps): JSX.Element {
  const { id, work, offers, onChange } = answering;
  const reader = useReader();
  const inVariantUnits = useMemo(() => ({ ...reader, units: variant.units }), [reader, variant.units]);
  const statement = useMemo(() => statementOf(variant), [variant]);
  const checked = useKeyed(JSON.stringify(work.checked), () => work.checked);
  const marks = useMemo(() => mark(variant, checked, reader.decimal), [variant, checked, reader.decimal]);
  const [chosen, setChosen] = useState<keyof typeof words | 'none'>();
  const panel = offers.solution ? (chosen ?? (work.sawSolution ? 'solution' : 'none')) : 'none';

  function noteAnswersSeen(): void {
    if (!work.sawSolution) onChange?.((before) => ({ ...before, sawSolution: true }));
  }

  // Not a link, which could be followed with no click to note.
  function openSolver(): void {
    noteAnswersSeen();
    open(solverUrl(reader.language, variant.run, variant.method));
  }

  function panelButton(name: keyof typeof words): JSX.Element {
    function toggle(): void {
      setChosen(panel === name ? 'none' : name);
      noteAnswersSeen();
    }
    return (
      <button type="button" aria-expanded={panel === name} onClick={toggle}>
        <Say text={words[name]} />
      </button>
    );
  }

  return (
    <ReaderContext.Provider value={inVariantUnits}>
      <div class="exercise-body">
        <div>
          <StatementView variant={variant} statement={statement} figure={figure} />
        </div>
        <ol class="parts">
          {statement.prompts.map((prompt, index) => (
            <AnswerField {...answering} variant={variant} prompt={prompt} index={index} marks={marks} />
          ))}
        </ol>
      </div>
      <div class="toolbar actions needs-script">
        {offers.solution && [panelButton('solution'), panelButton('explore')]}
        {offers.solution && (
          <button type="button" class="to-solver" onClick={openSolver}>
            <Say text={OPEN_IN_SOLVER} />
          </button>
        )}
        {actions}
      </div>
      {panel === 'solution' && <Solution variant={variant} />}
      {panel === 'explore' && <Explore id={`${id}-explore`} variant={variant} figure={figure} />}
    </ReaderContext.Provider>
  );
}
