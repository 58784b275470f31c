import type { JSX } from 'preact';
import type { Analysis } from '../../../engine/damage/analyse.ts';
import { formatQuantity, type Shown } from '../../../i18n/display.ts';
import { message, type Sayable } from '../../../i18n/say.ts';
import { STRAIN_LIFE_LESSON } from '../../../sheet/explain.ts';
import type { Text } from '../../../i18n/text.ts';
import type { DecimalMark } from '../../../quantity/format.ts';
import { useReader, useSay } from '../../../components/settings/reader.tsx';
import { Announcer } from '../../../components/text/Announcer.tsx';
import { Say } from '../../../components/text/Say.tsx';
import { formatCount } from './format-count.ts';

const FIGURES = {
  points: { en: 'Points', es: 'Puntos' },
  cycles: { en: 'Cycles counted', es: 'Ciclos contados' },
  halves: { en: 'Half cycles among them', es: 'Semiciclos entre ellos' },
  largest: { en: 'Largest range', es: 'Rango mayor' },
  damage: { en: 'Damage in one pass', es: 'Daño en una pasada' },
  life: { en: 'Life in repeats', es: 'Vida en repeticiones' },
};

const FLAGS = {
  fracture: {
    en: 'Cycles that reach the ultimate strength: {count}. The part breaks in the first pass. If you did not expect that, check the unit and the scale.',
    es: 'Ciclos que alcanzan la resistencia última: {count}. La pieza se rompe en la primera pasada. Si no lo esperabas, revisa la unidad y la escala.',
  },
  lowCycle: {
    en: 'Cycles above the strength at 1000 cycles: {count}. The S-N line does not apply to them, so no life is given, and the damage shown is only that of the others. Such cycles need strain-life ({lesson}).',
    es: 'Ciclos por encima de la resistencia a 1000 ciclos: {count}. La recta S-N no se les aplica, así que no se da una vida, y el daño mostrado es solo el de los demás. Esos ciclos exigen el enfoque deformación-vida ({lesson}).',
  },
  yields: {
    en: 'Cycles that pass the yield strength: {count}. Yielding shifts the mean stress of what follows, which this method ignores.',
    es: 'Ciclos que superan el límite de fluencia: {count}. La fluencia desplaza la tensión media de los siguientes, y este método no lo tiene en cuenta.',
  },
  extrapolated: {
    en: 'Cycles with a life past 5 × 10⁸: {count}. This metal has no endurance limit, so the line is extrapolated for them.',
    es: 'Ciclos con una vida superior a 5 × 10⁸: {count}. Este metal no tiene límite de fatiga, así que para ellos se extrapola la recta.',
  },
  harmless: {
    en: 'Cycles at or below the endurance limit: {count}. Miner’s rule gives them no damage, which is optimistic when larger ones start a crack.',
    es: 'Ciclos que no superan el límite de fatiga: {count}. La regla de Miner no les asigna daño, lo que es optimista si otros mayores inician una grieta.',
  },
};
const ALL_HARMLESS = {
  en: 'No cycle is above the endurance limit.',
  es: 'Ningún ciclo supera el límite de fatiga.',
};
const NO_CYCLES = {
  en: 'There are no cycles: the stress never changes.',
  es: 'No hay ciclos: la tensión no cambia.',
};
/** Damage and life are estimates of size. */
const ESTIMATE_DIGITS = 3;

interface Flag {
  text: Sayable;
  isGrave?: boolean;
}

function flagsOf({ tally, aboveYield, cycles }: Analysis, decimal: DecimalMark): Flag[] {
  if (cycles === 0) return [{ text: NO_CYCLES }];
  const flag = (text: Text, count: number, isGrave = false): Flag[] =>
    count > 0
      ? [{ text: message(text, { count: formatCount(count, decimal), lesson: STRAIN_LIFE_LESSON }), isGrave }]
      : [];
  return [
    ...flag(FLAGS.fracture, tally.fracture, true),
    ...flag(FLAGS.lowCycle, tally['low-cycle'], true),
    ...flag(FLAGS.yields, aboveYield, true),
    ...flag(FLAGS.extrapolated, tally.extrapolated),
    ...flag(tally['below-limit'] === cycles ? ALL_HARMLESS : FLAGS.harmless, tally['below-limit']),
  ];
}

/** The main figures, and the cycles that call for caution. `repeats` is absent where no life can be given. */
export function Findings({
  analysis,
  isStress,
  repeats,
  announce,
}: {
  analysis: Analysis;
  /** Until the readings are stresses, there is only the count. */
  isStress: boolean;
  repeats?: number;
  announce: boolean;
}): JSX.Element {
  const reader = useReader();
  const say = useSay();
  const shown = (quantity: Shown): string => formatQuantity(quantity, reader);
  const estimate = (value: number): string => shown({ value, kind: 'number', digits: ESTIMATE_DIGITS });
  const values: Record<keyof typeof FIGURES, string> = {
    points: formatCount(analysis.points, reader.decimal),
    cycles: formatCount(analysis.cycles, reader.decimal),
    halves: formatCount(analysis.halves, reader.decimal),
    largest: shown({ value: analysis.largestRange, kind: isStress ? 'stress' : 'number' }),
    damage: isStress ? (analysis.isComplete ? '' : '> ') + estimate(analysis.D) : '—',
    life: repeats === undefined ? '—' : estimate(repeats),
  };
  const names = Object.keys(FIGURES) as (keyof typeof FIGURES)[];
  const flags = isStress ? flagsOf(analysis, reader.decimal) : [];
  const spoken = [
    ...(['cycles', 'life'] as const).map((name) => `${say(FIGURES[name])}: ${values[name]}.`),
    ...flags.filter(({ isGrave }) => isGrave).map(({ text }) => say(text)),
  ];
  return (
    <div>
      <dl class="history-figures">
        {names.map((name) => (
          <div>
            <dt>
              <Say text={FIGURES[name]} />
            </dt>
            <dd data-figure={name}>{values[name]}</dd>
          </div>
        ))}
      </dl>
      {flags.map(({ text, isGrave }) => (
        <p class={isGrave ? 'problem' : 'notice'}>
          <Say text={text} />
        </p>
      ))}
      <Announcer text={announce ? spoken.join(' ') : ''} />
    </div>
  );
}
