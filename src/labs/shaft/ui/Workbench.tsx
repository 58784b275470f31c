import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { Language } from '../../../i18n/text.ts';
import { leadingSection, reviewShaft, type AssessedSection } from '../assess.ts';
import { withTypedValues } from '../edit.ts';
import { useSay, WithSettings } from '../../../components/settings/reader.tsx';
import { Announcer } from '../../../components/text/Announcer.tsx';
import { Canvas } from './Canvas.tsx';
import { CHECK_CONDITIONS, ChecksEditor, MATERIAL_CONDITIONS, MaterialEditor } from './ConditionsEditor.tsx';
import { fieldId, type Editing } from './editing.ts';
import { ShaftProblems } from './ShaftProblems.tsx';
import { GeometryEditor } from './GeometryEditor.tsx';
import { LoadsEditor } from './LoadsEditor.tsx';
import { Report } from './Report.tsx';
import { ReportEditor } from './ReportEditor.tsx';
import { ROUTE_LABELS, sectionKey } from './result-words.ts';
import { Reactions, SectionTable } from './Results.tsx';
import { SectionPanel } from './SectionPanel.tsx';
import { SizeIt } from './SizeIt.tsx';
import { findings, Summary } from './Summary.tsx';
import { Toolbar } from './Toolbar.tsx';
import { DriveForces } from './DriveForces.tsx';
import { LoadsTable } from './LoadsTable.tsx';
import { Notices } from './Notices.tsx';
import { WhyTheyDiffer } from './WhyTheyDiffer.tsx';
import { useDesign } from './use-design.ts';
import './workbench.css';
import './report.css';
import { WhileSeen } from '../../../components/WhileSeen.tsx';
import { holdUnseen } from '../../../components/use-while-seen.ts';
import { type ShaftDesign } from '../design.ts';

const TABS = {
  geometry: { en: 'Shaft', es: 'Eje' },
  loads: { en: 'Loads', es: 'Cargas' },
  material: { en: 'Material', es: 'Material' },
  checks: { en: 'Methods', es: 'Métodos' },
  size: { en: 'Size it', es: 'Dimensionar' },
  report: { en: 'Report', es: 'Informe' },
};
type Tab = keyof typeof TABS;

const words = {
  editor: { en: 'Describe the shaft', es: 'Describe el eje' },
  results: { en: 'Results at each section', es: 'Resultados en cada sección' },
  choose: {
    en: 'Choose a section to see its calculation below, or why it has no result.',
    es: 'Elige una sección para ver debajo su cálculo, o por qué no tiene resultado.',
  },
  drag: {
    en: 'Drag a round handle or move it with the arrow keys, or click a dimension to type it.',
    es: 'Arrastra un tirador o muévelo con las flechas, o pulsa una cota para escribirla.',
  },
};

function tabOf(path: string): Tab {
  const [list = '', name = ''] = path.split('.');
  if (list !== 'conditions') return ['segments', 'features', 'bore'].includes(list) ? 'geometry' : 'loads';
  if (name === 'speed') return 'loads';
  if (MATERIAL_CONDITIONS.includes(name)) return 'material';
  return CHECK_CONDITIONS.includes(name) ? 'checks' : 'size';
}

/** True while the browser prints, however that was asked for. The report is only built then. */
function useIsPrinting(): boolean {
  const [isPrinting, setIsPrinting] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    addEventListener('beforeprint', () => setIsPrinting(true), listening);
    addEventListener('afterprint', () => setIsPrinting(false), listening);
    return () => listening.abort();
  }, []);
  return isPrinting;
}

function Bench(): JSX.Element {
  const say = useSay();
  const kept = useDesign();
  const { design } = kept;
  function change(next: ShaftDesign, gesture?: string): void {
    if (gesture) holdUnseen();
    kept.change(next, gesture);
  }
  const review = useMemo(() => reviewShaft(design), [design]);
  const { assessment } = review;
  const set: Editing['set'] = (values) =>
    change(withTypedValues(kept.latest(), values), Object.keys(values).join());
  const editing = { design, review, change, set };

  const [tab, setTab] = useState<Tab>('geometry');
  const [everySection, setEverySection] = useState(false);
  const isPrinting = useIsPrinting();

  const [picked, setPicked] = useState<{ path: string }>();
  useLayoutEffect(() => {
    const field =
      picked &&
      document.querySelector<HTMLInputElement>(
        `input#${fieldId(picked.path)}, input#${fieldId(picked.path)}-x`,
      );
    field?.focus();
    field?.select();
  }, [picked]);
  function pick(path: string): void {
    setTab(tabOf(path));
    setPicked({ path });
  }

  const [chosenKey, setChosenKey] = useState<string>();
  const choose = (section: AssessedSection): void => setChosenKey(sectionKey(section));
  const chosen =
    assessment?.sections.find((section) => sectionKey(section) === chosenKey) ??
    (assessment && leadingSection(assessment)) ??
    assessment?.routes.flatMap((route) => assessment[route]?.unknown ?? [])[0] ??
    assessment?.sections[0];
  const handles = tab === 'geometry' || tab === 'loads' ? tab : undefined;
  const spoken = assessment
    ? assessment.routes.map(
        (route) => `${say(ROUTE_LABELS[route])}: ${findings(assessment, route).map(say).join(' ')}`,
      )
    : [];

  return (
    <div class="shaft-bench ui not-content wide" data-live={kept.isLive || undefined}>
      <div class="shaft-screen">
        <WhileSeen>{() => <Toolbar kept={kept} />}</WhileSeen>
        <section class="card shaft-desk" aria-labelledby="shaft-editor-title">
          <h2 class="sr-only" id="shaft-editor-title">
            {say(words.editor)}
          </h2>
          <Summary routes={design.routes} assessment={assessment} />
          <div class="shaft-view">
            <Canvas editing={editing} handles={handles} chosen={chosen} onChoose={choose} onPick={pick} />
            <p class="hint needs-script" data-idle={!handles || undefined}>
              {say(words.drag)}
            </p>
          </div>
          <WhileSeen class="shaft-outcome">
            {() =>
              assessment ? (
                <>
                  <WhyTheyDiffer editing={editing} />
                  <Notices editing={editing} assessment={assessment} />
                </>
              ) : (
                <ShaftProblems editing={editing} onPick={pick} />
              )
            }
          </WhileSeen>
          <div class="shaft-editor">
            <div class="shaft-tabs needs-script">
              {(Object.keys(TABS) as Tab[]).map((name) => (
                <button type="button" aria-pressed={name === tab} onClick={() => setTab(name)}>
                  {say(TABS[name])}
                </button>
              ))}
            </div>
            <div class="shaft-fields" key={kept.opened}>
              {tab === 'geometry' && <GeometryEditor editing={editing} />}
              {tab === 'loads' && <LoadsEditor editing={editing} />}
              {tab === 'material' && <MaterialEditor editing={editing} />}
              {tab === 'checks' && <ChecksEditor editing={editing} />}
              {tab === 'size' && <SizeIt editing={editing} />}
              {tab === 'report' && (
                <ReportEditor
                  editing={editing}
                  everySection={everySection}
                  onEverySection={setEverySection}
                />
              )}
            </div>
          </div>
        </section>
        {assessment && chosen && (
          <WhileSeen class="shaft-below">
            {() => (
              <>
                <section class="card shaft-results">
                  <h2 class="card-title">{say(words.results)}</h2>
                  <p class="hint needs-script">{say(words.choose)}</p>
                  <SectionTable assessment={assessment} chosen={chosen} onChoose={choose} />
                  <Reactions editing={editing} />
                  <LoadsTable shaft={review.shaft} sections={assessment.sections} />
                </section>
                {design.drives.length > 0 && <DriveForces editing={editing} />}
                <SectionPanel editing={editing} section={chosen} onEdit={() => choose(chosen)} />
              </>
            )}
          </WhileSeen>
        )}
        <Announcer text={kept.canUndo || kept.canRedo ? spoken.join(' ') : ''} />
      </div>
      {isPrinting && assessment && (
        <Report editing={editing} assessment={assessment} everySection={everySection} />
      )}
    </div>
  );
}

export function Workbench({ language }: { language: Language }): JSX.Element {
  return (
    <WithSettings language={language}>
      <Bench />
    </WithSettings>
  );
}
