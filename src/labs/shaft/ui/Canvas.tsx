import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { DiagramName } from '../../../topics/shaft-life/charts/shaft-diagrams.ts';
import { rangeProblems, staticProblems } from '../../../engine/shaft/problems.ts';
import { hasTwoPlanes } from '../../../engine/shaft/statics.ts';
import type { Wheel } from '../../../topics/shaft-life/figures/Body.tsx';
import { leadingSection, type AssessedSection, type Assessment } from '../assess.ts';
import type { ShaftDesign } from '../design.ts';
import { driveLetter } from '../loading.ts';
import { ShaftFigure, type SectionMark } from '../../../topics/shaft-life/figures/ShaftFigure.tsx';
import { Say } from '../../../components/text/Say.tsx';
import type { Editing } from './editing.ts';
import { Handles } from './Handles.tsx';

const STALE = { en: 'Drawn for the last valid values.', es: 'Dibujado con los últimos valores válidos.' };

const SHEAR = { en: 'Show the shear forces', es: 'Mostrar los cortantes' };

export const DIAGRAMS: readonly DiagramName[] = ['shear', 'moment', 'torque', 'axial'];
/** In drawing units, which are pixels on any wider screen. */
const NARROWEST = 340;

export function wheelsOf({ drives }: ShaftDesign): Wheel[] {
  return drives.map(({ x }, index) => ({ x, name: driveLetter(index) }));
}

export function sectionMarks(assessment: Assessment): SectionMark[] {
  const critical = leadingSection(assessment);
  return assessment.sections.map((section) => ({
    x: section.x,
    name: String(section.number),
    isCritical: section === critical,
  }));
}

interface CanvasProps {
  editing: Editing;
  handles?: 'geometry' | 'loads';
  chosen?: AssessedSection;
  onChoose(section: AssessedSection): void;
  onPick(path: string): void;
}

/** The drawing and its diagrams. Whatever is wrong with the entries, as much as can be drawn stays on show. */
export function Canvas({ editing, handles, chosen, onChoose, onPick }: CanvasProps): JSX.Element {
  const { design, review } = editing;
  const { assessment } = review;
  const box = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(600);
  // A half-typed number must not make the page jump under the field.
  const height = useRef(0);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => {
      height.current = entry?.contentRect.height ?? 0;
      if (entry?.contentRect.width) setWidth(Math.max(NARROWEST, Math.round(entry.contentRect.width)));
    });
    if (box.current) observer.observe(box.current);
    return () => observer.disconnect();
  }, []);

  const isDrawable = rangeProblems(review.shaft).length === 0;
  const drawn = useRef(isDrawable ? review.shaft : undefined);
  if (isDrawable) drawn.current = review.shaft;
  const shaft = drawn.current;
  const isSolved =
    shaft &&
    staticProblems(shaft).length === 0 &&
    review.drives.every(({ problems }) => problems.length === 0);
  // Two planes make a tall drawing, so their shear forces wait to be asked for.
  const [showsShear, setShowsShear] = useState(false);
  const isTall = isSolved && hasTwoPlanes(shaft);
  const diagrams = DIAGRAMS.filter((name) => isSolved && (name !== 'shear' || showsShear || !isTall));
  const marks = (assessment ? sectionMarks(assessment) : []).map((mark, index) => {
    const section = assessment?.sections[index] as AssessedSection;
    return { ...mark, isChosen: section === chosen, onChoose: () => onChoose(section) };
  });

  return (
    <div ref={box} class="shaft-canvas" style={{ minHeight: assessment ? undefined : `${height.current}px` }}>
      {shaft && (
        <ShaftFigure
          shaft={shaft}
          width={width}
          sections={marks}
          wheels={wheelsOf(design)}
          diagrams={diagrams}
          diagramHeight={isTall ? 88 : shaft.torques.length + shaft.axialForces.length > 0 ? 104 : 128}
          onPick={onPick}
          overlay={
            handles && isDrawable
              ? (frame, axis) => <Handles editing={editing} frame={frame} axis={axis} of={handles} />
              : undefined
          }
        />
      )}
      {isTall && (
        <label class="check needs-script">
          <input type="checkbox" checked={showsShear} onInput={() => setShowsShear(!showsShear)} />
          <Say text={SHEAR} />
        </label>
      )}
      {shaft && !isDrawable && (
        <p class="hint">
          <Say text={STALE} />
        </p>
      )}
    </div>
  );
}
