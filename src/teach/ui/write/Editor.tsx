import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { LANGUAGES, type Language } from '../../../i18n/text.ts';
import { givenNames } from '../../../practice/pools.ts';
import { loadExercise } from '../../../practice/ui/load-exercise.ts';
import { useLoaded } from '../../../practice/ui/use-loaded.ts';
import type { Sheet } from '../../../sheet/sheet.ts';
import { useReader, useSay } from '../../../components/settings/reader.tsx';
import { useKeyed } from '../../../components/use-keyed.ts';
import { compileOwn } from '../../write/compile.ts';
import { faultsOf } from '../../write/faults.ts';
import type { OwnExercise } from '../../write/own-exercise.ts';
import type { Spare } from '../../write/settle.ts';
import type { Lesson } from '../build/Catalogue.tsx';
import { AsReader } from '../shared/AsReader.tsx';
import { Section } from '../shared/Gate.tsx';
import { inspectOwn } from '../shared/inspect-own.ts';
import { ChoiceForm } from './ChoiceForm.tsx';
import { Form, WordingField } from './fields.tsx';
import { Findings } from './Findings.tsx';
import { Finish } from './Finish.tsx';
import { NumericForm } from './NumericForm.tsx';
import { Trial } from './Trial.tsx';
import { useSweep } from './use-sweep.ts';

const words = {
  title: { en: 'Title', es: 'Título' },
  language: { en: 'Writing in', es: 'Escribes en' },
  enough: { en: 'One language is enough.', es: 'Basta con un idioma.' },
  check: { en: 'Check it and use it', es: 'Compruébalo y úsalo' },
};
const LANGUAGE_NAMES = [
  ['en', 'English'],
  ['es', 'Español'],
] as const;

export interface Draft {
  own: OwnExercise;
  spare: Spare;
}

interface EditorProps extends Draft {
  /** A numeric exercise's. */
  sheet?: Sheet;
  lessons: readonly Lesson[];
  onChange(draft: Draft): void;
}

/** The form, beside what the checks find and what a student would see. */
export function Editor({ own, spare, sheet, lessons, onChange }: EditorProps): JSX.Element {
  const reader = useReader();
  const say = useSay();
  const [language, setLanguage] = useState<Language>(
    () => [reader.language, ...LANGUAGES].find((each) => own.title[each]) ?? reader.language,
  );
  const formFaults = useKeyed(JSON.stringify(own), () => faultsOf(own, sheet));
  const numeric = own.type === 'numeric' && formFaults.length === 0 ? own : undefined;
  const { swept: sweeps, isCurrent } = useSweep(numeric ? [numeric] : [], reader.units);
  const swept = numeric && sweeps.get(numeric.id);
  const drawing = useLoaded(
    JSON.stringify(numeric?.figure ? [numeric.figure, givenNames(numeric)] : 0),
    async () => {
      const faults = numeric?.figure ? await inspectOwn(numeric) : [];
      const loaded =
        numeric?.figure && faults.length === 0 ? await loadExercise(compileOwn(numeric)) : undefined;
      return { faults, figure: loaded?.figure };
    },
  );
  const drawn = drawing.status === 'ready' ? drawing.value : undefined;
  const faults = [...formFaults, ...(drawn?.faults ?? []), ...(swept?.faults ?? [])];
  const change = (next: OwnExercise): void => onChange({ own: next, spare });

  const heading = (
    <>
      <div class="toolbar" role="group" aria-label={say(words.language)}>
        {say(words.language)}
        {LANGUAGE_NAMES.map(([each, name]) => (
          <button
            type="button"
            lang={each}
            aria-pressed={each === language}
            onClick={() => setLanguage(each)}
          >
            {name}
          </button>
        ))}
        <span class="hint">{say(words.enough)}</span>
      </div>
      <WordingField
        field="title"
        label={words.title}
        size="title"
        value={own.title}
        onChange={(title) => change({ ...own, title })}
      />
    </>
  );
  return (
    <div class="columns writing">
      <Form.Provider value={{ faults, language }}>
        <div class="stack">
          {own.type === 'numeric' ? (
            <NumericForm
              own={own}
              spare={spare}
              sheet={sheet as Sheet}
              heading={heading}
              onChange={onChange}
            />
          ) : (
            <ChoiceForm own={own} heading={heading} onChange={change} />
          )}
        </div>
      </Form.Provider>
      <div class="stack outcome">
        <Section title={words.check}>
          <Findings faults={faults} swept={swept} isCurrent={isCurrent} />
          <Finish
            own={own}
            sheet={sheet}
            lessons={lessons}
            isSound={isCurrent && faults.every(({ isWarning }) => isWarning)}
            onChange={change}
          />
        </Section>
        {formFaults.length === 0 && (
          <AsReader language={language}>
            <div lang={language}>
              <Trial own={own} sheet={sheet} figure={drawn?.figure} />
            </div>
          </AsReader>
        )}
      </div>
    </div>
  );
}
