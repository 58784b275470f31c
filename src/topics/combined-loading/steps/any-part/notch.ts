// Kt, q and Kf of any part, under each load that acts.
import type { NotchLoad } from '../../../../engine/notches/geometry.ts';
import { adapt } from '../../../../sheet/adapt.ts';
import type { Step } from '../../../../sheet/sheet.ts';
import {
  both,
  chosen,
  constantStep,
  not,
  onlyIf,
  withVariants,
  type When,
} from '../../../../sheet/variants.ts';
import { kfStep } from '../../../notches/steps/notch-factor.ts';
import {
  bentStripStep,
  holeShearFactorStep,
  nortonShoulderStep,
  tubeHoleStep,
} from '../../../notches/steps/other-kt.ts';
import { anySensitivitySteps } from '../../../notches/steps/other-sensitivity.ts';
import {
  depthStep,
  impliedRadiusStep,
  ktStep,
  radiusInput,
  sharpnessStep,
} from '../../../notches/steps/stress-concentration.ts';
import { nameUnder, underLoad } from '../../../notches/steps/under-load.ts';
import { acts, isAtEdge, isPart, isPlain } from './choices.ts';

const NO_NOTCH = {
  en: 'No notch, unless its factor is given.',
  es: 'Sin entalla, salvo que se dé su factor.',
};

const isSmooth: When = (values, method) => isPlain(values, method) || isAtEdge(values, method);
const isHoledRound = isPart('cross-hole', 'tube-hole');
/** A round part's fits for a hole call its diameter `D`. */
const holedRoundStep = withVariants(adapt(ktStep, { reads: { D: 'd' } }), [
  isPart('tube-hole'),
  tubeHoleStep,
]);

const holeTorsionStep = onlyIf(
  both(isHoledRound, acts('torsion')),
  adapt(holedRoundStep, {
    id: 'KtHole',
    symbol: 'K_{t,h}',
    label: {
      en: 'Peak normal stress at the hole over nominal shear',
      es: 'Tensión normal máxima en el agujero entre la cortante nominal',
    },
    onlyFor: ['Kts', 'Kfs'],
    fixed: { load: 'torsion' },
  }),
);

function factorSteps(load: NotchLoad): Step[] {
  const isUnnotched = both(isSmooth, (values) => values[nameUnder(load, 'Kt')] === 1);
  const Kt = withVariants(
    ktStep,
    [isSmooth, constantStep(ktStep, 1, { note: () => NO_NOTCH })],
    [isHoledRound, load === 'torsion' ? holeShearFactorStep : holedRoundStep],
    [isPart('bent-strip'), bentStripStep],
    [chosen('shoulderFit', 'norton'), nortonShoulderStep],
  );
  const Kf = underLoad(load, kfStep);
  return [
    underLoad(load, Kt),
    ...anySensitivitySteps.map((original) => onlyIf(not(isUnnotched), underLoad(load, original))),
    withVariants(Kf, [isUnnotched, constantStep(Kf, 1)]),
  ].map((factor) => onlyIf(acts(load), factor));
}

export const anyNotchSteps: readonly Step[] = [
  ...[sharpnessStep, depthStep].map((ratio) => Object.assign({}, ratio, { onlyFor: undefined })),
  onlyIf(not(isPlain), {
    ...impliedRadiusStep,
    given: { range: radiusInput.range, slider: radiusInput.slider },
  }),
  ...factorSteps('bending'),
  holeTorsionStep,
  ...factorSteps('torsion'),
  ...factorSteps('axial'),
];
