// Up to eight levels, each given in any form, counted in cycles or in shares of them.
import { minerSum } from '../../../engine/damage/miner.ts';
import { isWithin, ProblemError } from '../../../engine/problem.ts';
import { adapt } from '../../../sheet/adapt.ts';
import { UNLISTED } from '../../../sheet/branch.ts';
import { choiceInput, numberInput, step, type Input, type Scope, type Step } from '../../../sheet/sheet.ts';
import { both, chosen, not, onlyIf, withVariants, type Variant, type When } from '../../../sheet/variants.ts';
import { cycleMembers, type CycleMembers } from '../../cyclic-loading/steps/cycle-forms.ts';
import { localAmplitudeStep, localMeanStep } from '../../notches/steps/notch-effect.ts';
import { lifeAmongLevelsStep } from '../../sn-diagram/steps/line-ends.ts';
import {
  appliedCyclesInput,
  damageSumStep,
  levelDamageStep,
  levelLife,
  levelReversedStep,
  levelsUpTo,
  named,
  remainingStep,
  repeatsStep,
  serviceLifeStep,
  toneOfLevel,
  whenReached,
} from './miner.ts';

export const LEVELS = levelsUpTo(8);
/** Shares printed to the nearest per cent may miss their whole by this much. */
const SHARE_SLACK = 0.011;

export const countInput = choiceInput({
  id: 'count',
  label: { en: 'The statement gives', es: 'El enunciado da' },
  default: 'cycles',
  options: {
    cycles: { en: 'Cycles at each level', es: 'Los ciclos de cada nivel' },
    shares: { en: 'Each level’s share of the cycles', es: 'El porcentaje de ciclos de cada nivel' },
    remaining: {
      en: 'Cycles so far, and asks what is left at the last level',
      es: 'Los ciclos ya aplicados, y pide los que quedan en el último nivel',
    },
  },
});

export const isByCycles = chosen('count', 'cycles');
const isByShares = chosen('count', 'shares');
const isRemaining = chosen('count', 'remaining');
const isLast =
  (level: number): When =>
  ({ levels }) =>
    Number(levels) === level;
const isCounted = (level: number): When => not(both(isRemaining, isLast(level)));
const hasMeans: When = ({ stressForm }) => stressForm !== 'reversed';
const raisesStress: When = ({ Kf }, method) => Kf !== 1 && method.notchEffect !== 'on-limit';

function stressOf(level: number): CycleMembers {
  const ids = [`sigmaA${level}`, `sigmaM${level}`, `sigmaMax${level}`, `sigmaMin${level}`] as const;
  const name = { en: `Stress of level ${level}`, es: `Tensión del nivel ${level}` };
  const usual = 800 - 60 * level;
  return cycleMembers(
    {
      ids,
      symbol: 'σ',
      subscript: `,${level}`,
      name,
      kind: 'stress',
      usual,
      largest: 5000,
      form: 'stressForm',
      tone: toneOfLevel(level),
    },
    () => true,
  );
}

/** What may be typed for a level, in the order of a form. */
export const levelFields = (level: number): string[] => [
  ...stressOf(level).fields,
  `n${level}`,
  `share${level}`,
];

export function levelInputs(level: number): Input[] {
  const share = numberInput({
    ...named(level, 'share', ['α'], {
      en: `Share of the cycles at level ${level}`,
      es: `Porcentaje de los ciclos en el nivel ${level}`,
    }),
    kind: 'percent',
    default: [0.2, 0.5, 0.3][level - 1] ?? 0,
    range: [0, 1],
    when: isByShares,
  });
  const cycles = onlyIf(both(not(isByShares), isCounted(level)), appliedCyclesInput(level, 1000 * level));
  return [...stressOf(level).inputs, cycles, share].map((input) => whenReached(level, input));
}

export function levelSteps(level: number): Step[] {
  const { amplitude, mean } = stressOf(level);
  // Kf is typed here, so it is all that the mean can take, whatever the method.
  const atNotch = (local: Step, { id }: Step, subscript: string): Step =>
    onlyIf(
      raisesStress,
      adapt(localAmplitudeStep, {
        ...named(level, local.id, ['σ', subscript], {
          en: `${local.label.en}, level ${level}`,
          es: `${local.label.es}, nivel ${level}`,
        }),
        reads: { sigmaA: id },
        replaces: id,
      }),
    );
  const damage = levelDamageStep(level);
  return [
    amplitude,
    mean,
    atNotch(localAmplitudeStep, amplitude, 'a,n'),
    onlyIf(hasMeans, atNotch(localMeanStep, mean, 'm,n')),
    onlyIf(hasMeans, levelReversedStep(level)),
    adapt(lifeAmongLevelsStep, {
      ...levelLife(level),
      given: { range: [1, Infinity], slider: [1e3, 1e8], scale: 'log' },
      reads: { stress: amplitude.id },
    }),
    onlyIf(
      isCounted(level),
      withVariants(damage, [isByShares, adapt(damage, { reads: { [`n${level}`]: `share${level}` } })]),
    ),
  ].map((member) => whenReached(level, member));
}

const countNames = (values: Scope): string[] =>
  levelsUpTo(Number(values.levels)).map((level) => `${values.count === 'shares' ? 'share' : 'n'}${level}`);

const blockStep = step<Scope>({
  id: 'blockCycles',
  symbol: 'n_B',
  label: { en: 'Cycles in one block', es: 'Ciclos de un bloque' },
  kind: 'cycles',
  compute: (values) => minerSum(countNames(values).map((name) => Number(values[name]))),
  equation: (values) =>
    countNames(values)
      .map((name) => `@${name}`)
      .join(' + '),
  branches: [UNLISTED],
});

const sharesStep: Step = {
  ...blockStep,
  id: 'shares',
  symbol: 'Σα',
  label: { en: 'Sum of the shares', es: 'Suma de los porcentajes' },
  kind: 'percent',
  compute(values, method) {
    const value = blockStep.compute(values, method);
    if (isWithin(value, [1 - SHARE_SLACK, 1 + SHARE_SLACK])) return value;
    throw new ProblemError({ code: 'out-of-range', value, kind: 'percent' });
  },
  problems: {
    'out-of-range': {
      en: 'The shares must add up to 100 %; these add up to {value}.',
      es: 'Los porcentajes deben sumar 100 %, y suman {value}.',
    },
  },
};

const cyclesOf = (name: string): Step =>
  step<Scope>({
    id: 'N',
    symbol: 'N',
    label: { en: 'Life in cycles', es: 'Vida en ciclos' },
    kind: 'cycles',
    compute: (values) => Number(values.repeats) * Number(values[name]),
    equation: () => `@repeats * @${name}`,
    branches: [UNLISTED],
  });

const leftAt = (level: number): Step => adapt(remainingStep, { reads: { D1: 'D', N2: `N${level}` } });

const sumStep = { ...damageSumStep, branches: [UNLISTED] };

export const totalSteps: readonly Step[] = [
  withVariants(
    sumStep,
    [isByShares, sumStep, { label: { en: 'Damage in one average cycle', es: 'Daño en un ciclo medio' } }],
    [
      isRemaining,
      adapt(sumStep, { reads: { levels: 'earlierLevels' } }),
      { label: { en: 'Damage so far', es: 'Daño acumulado' } },
    ],
  ),
  onlyIf(
    chosen('count', 'cycles', 'shares'),
    withVariants(repeatsStep, [
      isByShares,
      repeatsStep,
      { label: { en: 'Life in average cycles', es: 'Vida en ciclos medios' } },
    ]),
  ),
  onlyIf(isByCycles, blockStep),
  onlyIf(isByShares, sharesStep),
  withVariants(
    cyclesOf('blockCycles'),
    [isByShares, cyclesOf('shares')],
    ...LEVELS.map((level): Variant => [
      (values, method) => !isCounted(level)(values, method),
      leftAt(level),
      {
        symbol: `n_${level}`,
        label: { en: `Cycles left at level ${level}`, es: `Ciclos que quedan en el nivel ${level}` },
      },
    ]),
  ),
  onlyIf(isByCycles, serviceLifeStep),
];
