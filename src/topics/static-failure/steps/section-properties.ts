// A plain section of any shape: its dimensions, its properties, and the stress that each load gives.
import {
  polarModulus,
  rectangleModulus,
  rectangleTorsionModulus,
  tubeArea,
  tubeModulus,
  tubePolarMoment,
  type Tube,
} from '../../../engine/section.ts';
import { ProblemError } from '../../../engine/problem.ts';
import { adapt } from '../../../sheet/adapt.ts';
import {
  numberInput,
  step,
  type Limits,
  type Scope,
  type Step,
  type Variable,
} from '../../../sheet/sheet.ts';
import { tex } from '../../../sheet/tex.ts';
import { asked, chosen, withVariants, type When } from '../../../sheet/variants.ts';
import { axialStressStep, bendingStressStep, shearStressStep } from './section.ts';

export const PLAIN_PARTS = {
  round: { en: 'Round bar', es: 'Barra circular' },
  tube: { en: 'Tube', es: 'Tubo' },
  rectangle: { en: 'Rectangular bar', es: 'Barra rectangular' },
  properties: { en: 'Section properties are given', es: 'Se dan las propiedades de la sección' },
  stresses: { en: 'Stresses are given', es: 'Se dan las tensiones' },
};

export const PART_LABEL = { en: 'Part', es: 'Pieza' };

const TUBES = ['tube', 'tube-hole'];
export const isTube = chosen('part', ...TUBES);
const isRectangle = chosen('part', 'rectangle');
const isTyped = chosen('part', 'properties');
const on = (part: string | string[]): Pick<Step, 'branches'> => ({ branches: [{ when: { part } }] });

export const wallInput = numberInput({
  id: 'wall',
  symbol: 't',
  label: { en: 'Wall thickness', es: 'Espesor de la pared' },
  kind: 'length',
  default: 4,
  range: [0.01, 1000],
  slider: [1, 12],
  when: isTube,
  check(wall, values) {
    const d = Number(values.d);
    if (2 * wall > d)
      throw new ProblemError({
        code: 'must-not-exceed',
        bound: 'd/2',
        value: wall,
        range: [0, d / 2],
        kind: 'length',
      });
  },
});

export const boreVariable: Variable = {
  id: 'bore',
  symbol: 'd_i',
  label: { en: 'Inner diameter', es: 'Diámetro interior' },
  kind: 'length',
};

export const boreStep = step<Scope & { d: number; wall: number }>({
  ...boreVariable,
  given: { range: [0, 2000], slider: [0, 30] },
  when: isTube,
  compute: ({ d, wall }) => d - 2 * wall,
  equation: () => '@d - 2 * @wall',
  ...on(TUBES),
});

const positive = (largest: number, slider: Limits['slider']): Limits => ({ range: [1e-6, largest], slider });
const property = (
  id: string,
  symbol: string,
  kind: Variable['kind'],
  en: string,
  es: string,
  given: Limits,
): Variable & { given: Limits } => ({ id, symbol, kind, label: { en, es }, given });
const area = property('area', 'A', 'area', 'Area', 'Área', positive(1e8, [50, 3000]));
const modulus = property(
  'Z',
  'Z',
  'sectionModulus',
  'Section modulus, $I/c$',
  'Módulo resistente, $I/c$',
  positive(1e11, [500, 20e3]),
);
const polar = property(
  'J',
  'J',
  'secondMoment',
  'Polar second moment',
  'Momento polar de inercia',
  positive(1e14, [1e4, 1e6]),
);
const twisting = property(
  'Zp',
  'Z_p',
  'sectionModulus',
  'Modulus in torsion, $J/c$',
  'Módulo resistente a torsión, $J/c$',
  positive(1e11, [1e3, 40e3]),
);

type Rectangle = Record<'width' | 'height', number>;

/** Refuses a given bore that leaves no wall. */
function ofTube(variable: Variable, find: (tube: Tube) => number, equation: string): Step {
  return step<Tube>({
    ...variable,
    compute({ d, bore }) {
      if (bore < d) return find({ d, bore });
      throw new ProblemError({
        code: 'must-be-below',
        subject: 'bore',
        bound: 'd',
        value: bore,
        range: [0, d],
        kind: 'length',
      });
    },
    equation: () => equation,
    ...on(TUBES),
  });
}

export const tubeAreaStep = ofTube(area, tubeArea, tex`\frac{\pi * (@d^{2} - @bore^{2})}{4}`);
export const tubeModulusStep = ofTube(modulus, tubeModulus, tex`\frac{\pi * (@d^{4} - @bore^{4})}{32 * @d}`);
export const tubePolarStep = ofTube(polar, tubePolarMoment, tex`\frac{\pi * (@d^{4} - @bore^{4})}{32}`);

export const rectangleAreaStep = step<Rectangle>({
  ...area,
  compute: ({ width, height }) => width * height,
  equation: () => '@width * @height',
  ...on('rectangle'),
});

export const rectangleModulusStep = step<Rectangle>({
  ...modulus,
  compute: rectangleModulus,
  equation: () => tex`\frac{@width * @height^{2}}{6}`,
  ...on('rectangle'),
});

export const rectangleTorsionStep = step<Rectangle>({
  ...twisting,
  compute: rectangleTorsionModulus,
  equation: () =>
    tex`\frac{(@width * @height)^{2}}{3 * \max(@width;\ @height) + 1.8 * \min(@width;\ @height)}`,
  ...on('rectangle'),
});

export const polarModulusStep = step<{ J: number; d: number }>({
  ...twisting,
  compute: polarModulus,
  equation: () => tex`\frac{2 * @J}{@d}`,
  ...on([...TUBES, 'properties']),
});

export const areaStep = withVariants(
  asked(area, 800, area.given),
  [isTube, tubeAreaStep],
  [isRectangle, rectangleAreaStep],
);
export const modulusStep = withVariants(
  asked(modulus, 3200, modulus.given),
  [isTube, tubeModulusStep],
  [isRectangle, rectangleModulusStep],
);
export const polarStep: Step = {
  ...withVariants(asked(polar, 103e3, polar.given), [isTube, tubePolarStep]),
  when: (values, method) => isTube(values, method) || isTyped(values, method),
};
export const torsionModulusStep = withVariants(polarModulusStep, [isRectangle, rectangleTorsionStep]);

const loadOverProperty = step<{ load: number; property: number }>({
  ...bendingStressStep,
  compute: ({ load, property }) => load / property,
  equation: () => tex`\frac{@load}{@property}`,
  branches: [{ sample: { part: 'properties' } }],
  slip: undefined,
});

/** The steps of a solid round bar, with each load over its section's property where `hasProperties` holds. */
export function stressStepsOf(hasProperties: When): Record<'bending' | 'torsion' | 'axial', Step> {
  const either = (round: Step, load: string, name: string): Step =>
    withVariants(round, [hasProperties, adapt(loadOverProperty, { reads: { load, property: name } })]);
  return {
    bending: either(bendingStressStep, 'M', 'Z'),
    torsion: either(shearStressStep, 'T', 'Zp'),
    axial: either(axialStressStep, 'F', 'area'),
  };
}
