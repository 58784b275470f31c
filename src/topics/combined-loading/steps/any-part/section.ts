// Each part's dimensions, and the section on which its nominal stresses and size factor are taken.
import { adapt } from '../../../../sheet/adapt.ts';
import { UNLISTED } from '../../../../sheet/branch.ts';
import { below } from '../../../../sheet/checks.ts';
import { step, type Input, type Step } from '../../../../sheet/sheet.ts';
import { ProblemError } from '../../../../engine/problem.ts';
import { both, constantStep, not, onlyIf, withVariants } from '../../../../sheet/variants.ts';
import {
  diameterInput,
  heightInput,
  stressedAreaStep,
  widthInput,
} from '../../../marin-factors/steps/size.ts';
import {
  holeInput,
  holeLengthInput,
  largeSizeInput,
  radiusInput,
} from '../../../notches/steps/stress-concentration.ts';
import { HOLED_MODULUS_STEPS } from '../../../notches/steps/holed-modulus.ts';
import {
  areaStep,
  boreStep,
  modulusStep,
  polarStep,
  rectangleAreaStep,
  rectangleModulusStep,
  torsionModulusStep,
  wallInput,
} from '../../../static-failure/steps/section-properties.ts';
import { thicknessInput } from '../../../static-failure/steps/section.ts';
import {
  acts,
  FLATS,
  hasDiameter,
  HOLED_PLATES,
  isAtEdge,
  isPart,
  isPlain,
  SOLID_ROUNDS,
  STEPPED_BARS,
} from './choices.ts';

const STEPPED = ['shoulder-shaft', 'grooved-shaft', ...STEPPED_BARS];
const HOLED_FLATS = [...HOLED_PLATES, 'bent-strip'];
export const hasProperties = not(isPart(...SOLID_ROUNDS, 'stresses'));

export const dimensionInputs: readonly Input[] = [
  onlyIf((values, method) => hasDiameter(values, method) || isPart(...STEPPED_BARS)(values, method), {
    ...diameterInput,
    label: {
      en: 'Diameter or width (the smaller, at a step)',
      es: 'Diámetro o ancho (el menor, si hay escalón)',
    },
    slider: [10, 80],
  }),
  onlyIf(isPart(...STEPPED, ...HOLED_FLATS), largeSizeInput),
  wallInput,
  ...[
    widthInput,
    {
      ...heightInput,
      label: { en: 'Height, in the plane of bending', es: 'Altura, en el plano de flexión' },
    },
  ].map((input) => onlyIf(isPart('rectangle'), input)),
  onlyIf(isPart(...FLATS), thicknessInput),
  onlyIf(isPart(...HOLED_FLATS, 'cross-hole', 'tube-hole'), {
    ...holeInput,
    check: (value, values) => below(values.D === undefined ? 'd' : 'D', 'length')(value, values),
  }),
  onlyIf(isPart('plate-ellipse'), holeLengthInput),
  onlyIf((values, method) => isPlain(values, method) || isPart(...STEPPED)(values, method), radiusInput),
];

const netWidthStep = step<{ D: number; hole: number }>({
  id: 'netWidth',
  symbol: 'b_n',
  label: { en: 'Width that the hole leaves', es: 'Ancho que deja el agujero' },
  kind: 'length',
  compute: ({ D, hole }) => D - hole,
  equation: () => '@D - @hole',
  branches: [{ when: { part: HOLED_FLATS } }],
});

const asRectangle = (original: Step, width: string, height: string): Step => ({
  ...adapt(original, { reads: { width, height } }),
  branches: [UNLISTED],
});

const untwistable = constantStep(torsionModulusStep, NaN, {
  compute() {
    throw new ProblemError({ code: 'no-data' });
  },
});

export const sectionSteps: readonly Step[] = [
  boreStep,
  onlyIf(isPart(...HOLED_FLATS), netWidthStep),
  onlyIf(
    both(hasProperties, acts('bending')),
    withVariants(
      modulusStep,
      [isPart(...STEPPED_BARS), asRectangle(rectangleModulusStep, 'thickness', 'd')],
      [isPart('bent-strip'), asRectangle(rectangleModulusStep, 'netWidth', 'thickness')],
      [isAtEdge, HOLED_MODULUS_STEPS.edge],
      [isPart(...HOLED_PLATES), HOLED_MODULUS_STEPS.hole],
    ),
  ),
  onlyIf(acts('torsion'), polarStep),
  onlyIf(
    both(hasProperties, acts('torsion')),
    withVariants(torsionModulusStep, [isPart(...FLATS), untwistable]),
  ),
  onlyIf(
    both(hasProperties, acts('axial')),
    withVariants(
      areaStep,
      [isPart(...STEPPED_BARS), asRectangle(rectangleAreaStep, 'd', 'thickness')],
      [isPart(...HOLED_FLATS), asRectangle(rectangleAreaStep, 'netWidth', 'thickness')],
    ),
  ),
];

/** The reader says whether a twisted bar counts as rotating, so the rules for bending serve for every load. */
const bentAreaStep = (reads?: Record<string, string>): Step =>
  adapt(stressedAreaStep, { reads, fixed: { load: 'bending' } });

export const anyStressedAreaStep = onlyIf(
  ({ load }) => load !== 'axial',
  withVariants(
    bentAreaStep(),
    [isPart(...STEPPED_BARS), bentAreaStep({ width: 'thickness', height: 'd' })],
    [isPart(...HOLED_FLATS), bentAreaStep({ width: 'thickness', height: 'D' })],
  ),
);
