// From the nominal stresses to the stresses that are compared, the life and the safety factors.
import { CRITERIA } from '../../../../engine/mean-stress.ts';
import { NOTCH_LOADS, type NotchLoad } from '../../../../engine/notches/geometry.ts';
import { startsFromShearStrength } from '../../../../engine/sn-line.ts';
import { adapt } from '../../../../sheet/adapt.ts';
import { UNLISTED } from '../../../../sheet/branch.ts';
import { choiceInput, type Input, type Scope, type Step } from '../../../../sheet/sheet.ts';
import {
  askedFor,
  both,
  chosen,
  not,
  onlyIf,
  passedOn,
  withVariants,
  type Variant,
  type When,
} from '../../../../sheet/variants.ts';
import { amplitudeStep, meanStep } from '../../../cyclic-loading/steps/cycle.ts';
import {
  criterionStepsAlongLine,
  isOffOrigin,
  loadLineInput,
  preloadInput,
  yieldStepAlongLine,
} from '../../../mean-stress/steps/load-line.ts';
import {
  criterionInput,
  gerberReversedStressStep,
  reversedStep,
  reversedStressStep,
} from '../../../mean-stress/steps/mean-stress.ts';
import { shearStrengthSteps } from '../../../mean-stress/steps/torsion.ts';
import {
  localAmplitudeStep,
  localMeanStep,
  meanFactorStep,
  notchedLimitStep,
} from '../../../notches/steps/notch-effect.ts';
import { nameUnder } from '../../../notches/steps/under-load.ts';
import { anyLifeStep, anyStrengthStep, shortLivesInput } from '../../../sn-diagram/steps/line-ends.ts';
import {
  coefficientStep,
  cyclesInput,
  exponentStep,
  fractionStep,
  lowCycleStrengthStep,
} from '../../../sn-diagram/steps/sn-line.ts';
import {
  axialLoadFactorStep,
  equivalentNotchFactorStep,
  meanKeptStep,
  peakYieldStep,
  vonMisesAmplitudeStep,
  vonMisesMeanStep,
  vonMisesPeakStep,
} from '../combined.ts';
import { actsAlone, isCombined } from './choices.ts';
import { STRESS_NAMES } from './loads.ts';
import { requireUnbroken } from '../../../../engine/first-load.ts';
import type { Cycle } from '../../../../engine/cycle.ts';

const isOnLimit: When = (_, method) => method.notchEffect === 'on-limit';
const isPreloaded = chosen('loadLine', 'preload');
const isNominalYield = chosen('yieldAt', 'nominal');
const isPeakYield = chosen('yieldStress', 'peak');
const startsFromShear: When = ({ loads }, method) =>
  loads === 'torsion' && startsFromShearStrength('torsion', method);

export const judgingInputs: readonly Input[] = [
  criterionInput,
  loadLineInput,
  onlyIf(not(isCombined), {
    ...preloadInput,
    id: 'preload',
    symbol: 'σ_{i,0}',
    label: { en: 'Nominal stress from the preload alone', es: 'Tensión nominal debida solo a la precarga' },
  }),
  { ...cyclesInput, default: Infinity, isNeutral: true, range: [1, Infinity], check: undefined },
  shortLivesInput,
  choiceInput({
    id: 'yieldAt',
    label: { en: 'Check yield', es: 'Comprobar la fluencia' },
    default: 'notch',
    options: {
      notch: { en: 'At the notch', es: 'En la entalla' },
      nominal: { en: 'On the nominal stress', es: 'Con la tensión nominal' },
    },
    when: both(not(isOnLimit), not(both(isCombined, isPreloaded))),
  }),
  choiceInput({
    id: 'yieldStress',
    label: { en: 'Stress for yield', es: 'Tensión para la fluencia' },
    default: 'peak',
    options: {
      peak: { en: 'Peak von Mises stress', es: 'Von Mises en el pico' },
      summed: { en: 'Amplitude plus mean', es: 'Alternante más media' },
    },
    when: both(isCombined, not(isOffOrigin)),
  }),
];

/** A step for one load, reading that load's stresses and factors. */
function alone(load: NotchLoad, original: Step, reads?: Record<string, string>): Step {
  const stress = STRESS_NAMES[load];
  const own = {
    sigmaA: `${stress}A`,
    sigmaM: `${stress}M`,
    Kf: nameUnder(load, 'Kf'),
    Kt: nameUnder(load, 'Kt'),
  };
  return adapt(original, { reads: { ...own, ...reads } });
}

/** A variant for each load that may act alone. Under torsion the symbol is a shear stress's. */
function eachAlone(
  { symbol, label }: Pick<Step, 'symbol' | 'label'>,
  stepFor: (load: NotchLoad) => Step,
): Variant[] {
  return NOTCH_LOADS.map((load) => [
    actsAlone(load),
    stepFor(load),
    { label, symbol: load === 'torsion' ? symbol.replace('σ', 'τ') : symbol },
  ]);
}

const atNotch = (load: NotchLoad, local: Step, nominal: string, reads?: Record<string, string>): Step =>
  withVariants(alone(load, local, reads), [
    (values, method) => isOnLimit(values, method) || (local === localMeanStep && values[nominal] === 0),
    passedOn(local, nominal),
  ]);

const preloadStep = askedFor({
  ...preloadInput,
  label: {
    en: 'Von Mises stress at the notch from the preload alone',
    es: 'Tensión de von Mises en la entalla debida solo a la precarga',
  },
});

export const comparedSteps: readonly Step[] = [
  ...[axialLoadFactorStep, meanKeptStep].map((original) => onlyIf(isCombined, original)),
  onlyIf(
    not(isCombined),
    withVariants(
      alone('bending', meanFactorStep),
      ...eachAlone(meanFactorStep, (load) => alone(load, meanFactorStep)),
    ),
  ),
  withVariants(
    vonMisesAmplitudeStep,
    ...eachAlone(amplitudeStep, (load) => atNotch(load, localAmplitudeStep, `${STRESS_NAMES[load]}A`)),
  ),
  withVariants(
    vonMisesMeanStep,
    ...eachAlone(meanStep, (load) => atNotch(load, localMeanStep, `${STRESS_NAMES[load]}M`)),
  ),
  onlyIf(
    isPreloaded,
    withVariants(
      preloadStep,
      ...eachAlone(preloadInput, (load) => atNotch(load, localMeanStep, 'preload', { sigmaM: 'preload' })),
    ),
  ),
  onlyIf(isCombined, equivalentNotchFactorStep),
  withVariants(
    adapt(notchedLimitStep, { reads: { Kf: 'KfEq' } }),
    ...eachAlone(notchedLimitStep, (load) => alone(load, notchedLimitStep)),
  ),
];

/** f is a fraction of Sut, so it is found before the strengths in shear take that name. */
export const strengthSteps: readonly Step[] = [
  { ...fractionStep, onlyFor: undefined },
  onlyIf(not(startsFromShear), lowCycleStrengthStep),
  ...shearStrengthSteps.map((strength) => onlyIf(actsAlone('torsion'), strength)),
  {
    ...adapt(lowCycleStrengthStep, { id: 'SmShear', replaces: 'Sm', fixed: { load: 'bending' } }),
    when: startsFromShear,
    isOverruled: ({ Sm }) => Sm !== undefined,
  },
];

const otherReversedSteps = CRITERIA.filter((name) => name !== 'goodman').map((criterion): Variant => {
  const branches = [
    { when: { criterion, sigmaM: { above: 0 } }, sample: { bendingForm: 'repeated' } },
    UNLISTED,
  ];
  const reversed =
    criterion === 'gerber'
      ? gerberReversedStressStep
      : { ...reversedStep(criterion, 'sigmaRev', ''), branches };
  return [chosen('criterion', criterion), reversed, { label: reversed.label }];
});

/** Goodman's equivalent stress reaches Sut when the peak does, but the others' do not. */
function unbroken(life: Step): Step {
  return {
    ...life,
    variants: life.variants?.map(unbroken),
    compute(values, method) {
      requireUnbroken('sigmaMax', values as Scope & Cycle & { Sut: number });
      return life.compute(values, method);
    },
  };
}

export const lifeSteps: readonly Step[] = [
  exponentStep,
  coefficientStep,
  withVariants(reversedStressStep, ...otherReversedSteps),
  unbroken(adapt(anyLifeStep, { reads: { stress: 'sigmaRev' } })),
  onlyIf(({ cycles }) => cycles !== Infinity, adapt(anyStrengthStep, { replaces: 'Se' })),
];

const NOTCH_FACTORS = [
  'meanKept',
  'kcAxial',
  ...NOTCH_LOADS.flatMap((load) => ['Kt', 'Kf'].map((id) => nameUnder(load, id))),
];
const unnotched = (original: Step): Step => ({
  ...adapt(original, { without: NOTCH_FACTORS }),
  branches: [UNLISTED],
  slip: undefined,
});

/** Takes the place of a stress at the notch, for the yield check that follows. */
function nominalStep(combined: Step, single: Step, ending: 'A' | 'M'): Step {
  const label = (of: Step): Step['label'] => ({
    en: `${of.label.en}, nominal`,
    es: `${of.label.es}, nominal`,
  });
  const symbol = `σ_{${ending.toLowerCase()},0}`;
  const base = {
    ...unnotched(combined),
    id: `${combined.id}Nominal`,
    symbol: `${symbol}'`,
    label: label(combined),
    replaces: combined.id,
  };
  return onlyIf(
    both(isNominalYield, not(isPeakYield)),
    withVariants(
      base,
      ...eachAlone({ symbol, label: label(single) }, (load) => passedOn(base, STRESS_NAMES[load] + ending)),
    ),
  );
}

export const safetySteps: readonly Step[] = [
  ...criterionStepsAlongLine,
  nominalStep(vonMisesAmplitudeStep, amplitudeStep, 'A'),
  nominalStep(vonMisesMeanStep, meanStep, 'M'),
  onlyIf(both(isNominalYield, isPreloaded), {
    ...passedOn({ ...preloadInput, id: 'sigmaINominal' }, 'preload'),
    replaces: 'sigmaI',
  }),
  onlyIf(isPeakYield, withVariants(vonMisesPeakStep, [isNominalYield, unnotched(vonMisesPeakStep)])),
  withVariants(yieldStepAlongLine, [isPeakYield, peakYieldStep]),
];
