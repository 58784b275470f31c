import { hasEnduranceLimit, type Material } from '../../../engine/material.ts';
import { adapt } from '../../../sheet/adapt.ts';
import { defineSheet } from '../../../sheet/define.ts';
import { choiceInput, numberInput, type Input, type Scope, type Step } from '../../../sheet/sheet.ts';
import { withVariants, type When } from '../../../sheet/variants.ts';
import { meanInput } from '../../cyclic-loading/steps/cycle.ts';
import { limitInput, loadInputOf } from '../../marin-factors/steps/marin.ts';
import { materialInput, ultimateInput } from '../../sn-diagram/steps/material.ts';
import { belowLimitInput, continuedLifeStep } from '../../sn-diagram/steps/line-ends.ts';
import { snLineSteps } from '../../sn-diagram/steps/sn-line.ts';
import {
  appliedCyclesInput,
  damageSumStep,
  durationInput,
  levelAmplitudeInput,
  levelDamageStep,
  levelLifeStep,
  levelReversedStep,
  levelsInput,
  levelsUpTo,
  lifeFactorInput,
  levelMean,
  repeatsStep,
  serviceLifeStep,
  whenReached,
} from '../steps/miner.ts';

const LEVELS = [
  { sigmaA: 420, sigmaM: 50, n: 3000 },
  { sigmaA: 300, sigmaM: 100, n: 20_000 },
  { sigmaA: 200, sigmaM: 100, n: 500_000 },
  { sigmaA: 260, sigmaM: 0, n: 50_000 },
];

const meansInput = choiceInput({
  id: 'means',
  label: { en: 'Mean stresses', es: 'Tensiones medias' },
  default: 'zero',
  options: {
    zero: { en: 'None: fully reversed', es: 'Nulas: inversión completa' },
    goodman: { en: 'Given, with Goodman', es: 'Dadas, con Goodman' },
  },
});

function lifeStepOf(level: number): Step {
  const stress = `sigmaA${level}`;
  const isContinued: When = (values) =>
    values.belowLimit === 'continued' && Number(values[stress]) <= Number(values.Se);
  return withVariants(levelLifeStep(level), [isContinued, adapt(continuedLifeStep, { reads: { stress } })]);
}

const hasMeans = ({ means }: Scope): boolean => means === 'goodman';

function inputsOf({ sigmaA, sigmaM, n }: (typeof LEVELS)[number], level: number): Input[] {
  const mean = numberInput({
    ...meanInput,
    ...levelMean(level),
    default: sigmaM,
    when: hasMeans,
  });
  return [levelAmplitudeInput(level, sigmaA), mean, appliedCyclesInput(level, n)].map((input) =>
    whenReached(level, input),
  );
}

function stepsOf(level: number): Step[] {
  return [{ ...levelReversedStep(level), when: hasMeans }, lifeStepOf(level), levelDamageStep(level)].map(
    (member) => whenReached(level, member),
  );
}

/** Miner's rule with each level's life read from the S-N line. */
export default defineSheet({
  id: 'load-blocks',
  title: { en: 'Damage from a block of load levels', es: 'Daño de un bloque de niveles de carga' },
  inputs: [
    materialInput,
    loadInputOf(['bending', 'axial']),
    ultimateInput,
    limitInput,
    levelsInput(LEVELS.length, 3),
    meansInput,
    { ...belowLimitInput, when: ({ material }) => hasEnduranceLimit(material as Material) },
    ...LEVELS.flatMap((level, index) => inputsOf(level, index + 1)),
    durationInput,
    lifeFactorInput,
  ],
  steps: [
    ...snLineSteps,
    ...levelsUpTo(LEVELS.length).flatMap(stepsOf),
    damageSumStep,
    repeatsStep,
    serviceLifeStep,
  ],
});
