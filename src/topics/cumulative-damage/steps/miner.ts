import {
  allowedRepeats,
  cycleRatio,
  minerSum,
  type Level,
  remainingCycles,
} from '../../../engine/damage/miner.ts';
import { ProblemError } from '../../../engine/problem.ts';
import type { Text } from '../../../i18n/text.ts';
import { adapt } from '../../../sheet/adapt.ts';
import {
  choiceInput,
  numberInput,
  step,
  type Input,
  type Scope,
  type Step,
  type Tone,
} from '../../../sheet/sheet.ts';
import { tex } from '../../../sheet/tex.ts';
import { reversedStressStep } from '../../mean-stress/steps/mean-stress.ts';
import { lifeStep } from '../../sn-diagram/steps/sn-line.ts';
import { onlyIf } from '../../../sheet/variants.ts';

const LEVEL_TONES = ['orange', 'green', 'red', 'teal', 'purple'] as const;

/** Levels are numbered from 1. All that belongs to one shares its colour. */
export const toneOfLevel = (level: number): Tone => LEVEL_TONES[level - 1] ?? 'grey';
export const levelsUpTo = (last: number): number[] => Array.from({ length: last }, (_, index) => index + 1);

export type Naming = Pick<Step, 'id' | 'symbol' | 'label' | 'tone'>;

/** The name, symbol and colour of one level's variable: `sigmaA2`, σ_{a2}. */
export function named(
  level: number,
  id: string,
  [base, subscript = '']: readonly [string, string?],
  label: Text,
): Naming {
  return { id: `${id}${level}`, symbol: `${base}_{${subscript}${level}}`, label, tone: toneOfLevel(level) };
}

export const levelAmplitude = (level: number): Naming =>
  named(level, 'sigmaA', ['σ', 'a'], {
    en: `Amplitude of level ${level}`,
    es: `Tensión alternante del nivel ${level}`,
  });

export const levelMean = (level: number): Naming =>
  named(level, 'sigmaM', ['σ', 'm'], {
    en: `Mean stress of level ${level}`,
    es: `Tensión media del nivel ${level}`,
  });

/** Leaves an input or step out unless the sheet's `levels` reach its own. */
export const whenReached = <Member extends Input | Step>(level: number, member: Member): Member =>
  onlyIf(({ levels }) => level <= Number(levels), member);

export function levelsInput(most: number, usual: number): Input {
  return choiceInput({
    id: 'levels',
    label: { en: 'Stress levels', es: 'Niveles de tensión' },
    default: String(usual),
    options: Object.fromEntries(levelsUpTo(most).map((level) => [level, { en: `${level}`, es: `${level}` }])),
  });
}

export const appliedCyclesInput = (level: number, usual: number): Input =>
  numberInput({
    ...named(level, 'n', ['n'], {
      en: `Cycles applied at level ${level}`,
      es: `Ciclos aplicados en el nivel ${level}`,
    }),
    kind: 'cycles',
    default: usual,
    range: [0, 1e12],
    slider: [100, 1e7],
    scale: 'log',
  });

export const levelAmplitudeInput = (level: number, usual: number): Input =>
  numberInput({
    ...levelAmplitude(level),
    kind: 'stress',
    default: usual,
    range: [0, 5000],
    slider: [50, 600],
  });

export const lifeFactorInput = numberInput({
  id: 'k',
  symbol: 'k',
  label: { en: 'Safety factor on life', es: 'Coeficiente de seguridad en vida' },
  kind: 'number',
  default: 1,
  isNeutral: true,
  range: [1, 100],
  slider: [1, 10],
});

export const durationInput = numberInput({
  id: 'duration',
  symbol: 't_B',
  label: { en: 'Duration of one block', es: 'Duración de un bloque' },
  kind: 'time',
  default: 3000,
  range: [1e-6, 1e6],
  slider: [1, 1e4],
  scale: 'log',
});

/** Later steps read it in place of the level's amplitude. */
export const levelReversedStep = (level: number): Step =>
  adapt(reversedStressStep, {
    ...named(level, 'sigmaRev', ['σ', '\\mathrm{rev}'], {
      en: `Equivalent reversed stress of level ${level}`,
      es: `Tensión invertida equivalente del nivel ${level}`,
    }),
    reads: { sigmaA: `sigmaA${level}`, sigmaM: `sigmaM${level}` },
    replaces: `sigmaA${level}`,
  });

export const levelLife = (level: number): Naming =>
  named(level, 'N', ['N'], { en: `Life at level ${level} alone`, es: `Vida solo con el nivel ${level}` });

export const levelLifeStep = (level: number): Step =>
  adapt(lifeStep, { ...levelLife(level), reads: { stress: `sigmaA${level}` } });

const RATIO = (): string => tex`\frac{@n}{@N}`;
const RATIO_OF_ONE = (): string => tex`\frac{1}{@N}`;

/** With `once`, the level is a single cycle and the sheet has no `n` for it. */
export function levelDamageStep(level: number, { once = false } = {}): Step {
  const ratio = step<Level>({
    ...named(level, 'D', ['D'], { en: `Damage from level ${level}`, es: `Daño del nivel ${level}` }),
    kind: 'number',
    compute: cycleRatio,
    equation: once ? RATIO_OF_ONE : RATIO,
  });
  return adapt(ratio, { reads: { n: `n${level}`, N: `N${level}` }, fixed: once ? { n: 1 } : {} });
}

function damageNames(values: Scope): string[] {
  const levels = Number(values.levels);
  // Where the count is itself a step, it may be given or mistaken as any number, even a billion.
  if (levels > 0 && values[`D${levels}`] === undefined) throw new ProblemError({ code: 'undefined-result' });
  return levelsUpTo(levels).map((level) => `D${level}`);
}

export const damageSumStep = step<Scope>({
  id: 'D',
  symbol: 'D',
  label: { en: 'Damage in one block', es: 'Daño en un bloque' },
  kind: 'number',
  compute: (values) => minerSum(damageNames(values).map((name) => Number(values[name]))),
  equation: (values) =>
    damageNames(values)
      .map((name) => `@${name}`)
      .join(' + '),
  branches: [{ shortens: true }],
});

export const repeatsStep = step<{ D: number; k: number }>({
  id: 'repeats',
  symbol: 'B',
  label: { en: 'Life in blocks', es: 'Vida en bloques' },
  kind: 'number',
  compute: allowedRepeats,
  equation: ({ k }) => (k === 1 ? tex`\frac{1}{@D}` : tex`\frac{1}{@k * @D}`),
  branches: [{ sample: { k: 2 }, shortens: true }],
  note: ({ D }) =>
    D === 0
      ? {
          en: 'No cycle does damage, so the life is infinite.',
          es: 'Ningún ciclo hace daño, así que la vida es infinita.',
        }
      : undefined,
});

export const serviceLifeStep = step<{ repeats: number; duration: number }>({
  id: 'hours',
  symbol: 't',
  label: { en: 'Life in hours', es: 'Vida en horas' },
  kind: 'time',
  compute: ({ repeats, duration }) => repeats * duration,
  equation: () => '@repeats * @duration',
});

export const remainingStep = step<{ D1: number; N2: number }>({
  ...named(2, 'n', ['n'], { en: 'Cycles left at level 2', es: 'Ciclos que quedan en el nivel 2' }),
  kind: 'cycles',
  compute: ({ D1, N2 }) => remainingCycles({ D: D1, N: N2 }),
  equation: () => tex`(1 - @D1) * @N2`,
  note: ({ D1, N2 }) =>
    D1 > 0 && N2 === Infinity
      ? {
          en: 'Do not rely on this: the damage already done lowers the endurance limit, which Miner’s rule ignores.',
          es: 'No te fíes: el daño ya hecho rebaja el límite de fatiga, y la regla de Miner no lo tiene en cuenta.',
        }
      : undefined,
});
