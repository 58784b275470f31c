// From the loads as a statement gives them to the six nominal stresses.
import type { NotchLoad } from '../../../../engine/notches/geometry.ts';
import type { Text } from '../../../../i18n/text.ts';
import { adapt } from '../../../../sheet/adapt.ts';
import { UNLISTED } from '../../../../sheet/branch.ts';
import {
  choiceInput,
  numberInput,
  step,
  type Input,
  type Scope,
  type Step,
} from '../../../../sheet/sheet.ts';
import { both, chosen, not, onlyIf, withVariants, type When } from '../../../../sheet/variants.ts';
import {
  cycleMembers,
  formInput,
  type CycleMembers,
  type Cycling,
} from '../../../cyclic-loading/steps/cycle-forms.ts';
import {
  leverStep,
  midSpanStep,
  speedInput,
  torqueOfPowerStep,
} from '../../../static-failure/steps/load-sources.ts';
import { stressStepsOf } from '../../../static-failure/steps/section-properties.ts';
import { nominalStressSteps } from '../combined-loads.ts';
import { acts, isPart } from './choices.ts';
import { hasProperties } from './section.ts';

const isTyped = isPart('stresses');
const carries = (load: NotchLoad): When => both(acts(load), not(isTyped));
const isBentByForce = chosen('bentBy', 'cantilever', 'mid-span');
const [isByPower, isByArm] = [chosen('twistedBy', 'power'), chosen('twistedBy', 'arm')];
const PARTS = ['amplitude', 'mean'] as const;

const SIZES: Record<string, Pick<Cycling, 'kind' | 'usual' | 'largest'>> = {
  moment: { kind: 'moment', usual: 400e3, largest: 1e10 },
  force: { kind: 'force', usual: 2000, largest: 1e8 },
  power: { kind: 'power', usual: 30e3, largest: 1e9 },
  stress: { kind: 'stress', usual: 120, largest: 5000 },
};

function cycling(letter: string, name: Text, kind: string, load: NotchLoad, when: When): CycleMembers {
  const ids = [`${letter}a`, `${letter}m`, `${letter}max`, `${letter}min`] as const;
  return cycleMembers({ ...(SIZES[kind] as Cycling), ids, symbol: letter, name, form: `${load}Form` }, when);
}

const bendingForce = cycling(
  'P',
  { en: 'Transverse force', es: 'Fuerza transversal' },
  'force',
  'bending',
  isBentByForce,
);
const armForce = cycling(
  'Q',
  { en: 'Force on the arm', es: 'Fuerza en el brazo' },
  'force',
  'torsion',
  isByArm,
);
const power = cycling('H', { en: 'Power', es: 'Potencia' }, 'power', 'torsion', isByPower);
const LOADS: Record<NotchLoad, CycleMembers> = {
  bending: cycling(
    'M',
    { en: 'Bending moment', es: 'Momento flector' },
    'moment',
    'bending',
    chosen('bentBy', 'moment'),
  ),
  torsion: cycling(
    'T',
    { en: 'Torque', es: 'Par torsor' },
    'moment',
    'torsion',
    chosen('twistedBy', 'torque'),
  ),
  axial: cycling(
    'F',
    { en: 'Axial force (tension +)', es: 'Fuerza axial (tracción +)' },
    'force',
    'axial',
    carries('axial'),
  ),
};

/** The start of each nominal stress's name: `tau` gives `tauA` and `tauM`. */
export const STRESS_NAMES: Record<NotchLoad, string> = {
  bending: 'sigmaBend',
  torsion: 'tau',
  axial: 'sigmaAxial',
};

function typedStress(load: NotchLoad, symbol: string, subscript: string, name: Text): CycleMembers {
  const id = STRESS_NAMES[load];
  const ids = [`${id}A`, `${id}M`, `${id}Max`, `${id}Min`] as const;
  return cycleMembers(
    { ...(SIZES.stress as Cycling), ids, symbol, subscript, name, form: `${load}Form` },
    both(acts(load), isTyped),
  );
}

const STRESSES: Record<NotchLoad, CycleMembers> = {
  bending: typedStress('bending', 'σ', ',M', { en: 'Bending stress', es: 'Tensión de flexión' }),
  torsion: typedStress('torsion', 'τ', '', { en: 'Shear stress', es: 'Tensión cortante' }),
  axial: typedStress('axial', 'σ', ',F', { en: 'Axial stress', es: 'Tensión axial' }),
};

const fieldsOf = (...cycles: CycleMembers[]): string[] => cycles.flatMap(({ fields }) => fields);

/** What may be typed for the loads, in the order of a form. */
export const LOAD_FIELDS = [
  ['bentBy', 'bendingForm', 'L', ...fieldsOf(bendingForce, LOADS.bending, STRESSES.bending)],
  ['twistedBy', 'torsionForm', 'speed', 'arm', ...fieldsOf(power, armForce, LOADS.torsion, STRESSES.torsion)],
  ['axialForm', ...fieldsOf(LOADS.axial, STRESSES.axial)],
].flat();

const length = { kind: 'length', default: 200, range: [0.01, 1e5], slider: [20, 1000] } as const;

export const loadInputs: readonly Input[] = [
  choiceInput({
    id: 'bentBy',
    label: { en: 'Bent by', es: 'Flexionada por' },
    default: 'moment',
    options: {
      moment: { en: 'A given moment', es: 'Un momento dado' },
      cantilever: {
        en: 'A force at a distance (cantilever)',
        es: 'Una fuerza a cierta distancia (voladizo)',
      },
      'mid-span': { en: 'A force midway between supports', es: 'Una fuerza centrada entre dos apoyos' },
    },
    when: carries('bending'),
  }),
  onlyIf(
    acts('bending'),
    formInput(
      'bendingForm',
      { en: 'The bending is (± on a turning shaft)', es: 'La flexión es (± en un eje que gira)' },
      'reversed',
    ),
  ),
  numberInput({
    ...length,
    id: 'L',
    symbol: 'L',
    label: { en: 'Distance to the force, or span', es: 'Distancia a la fuerza, o luz' },
    when: isBentByForce,
  }),
  ...[bendingForce, LOADS.bending, STRESSES.bending].flatMap(({ inputs }) => inputs),
  choiceInput({
    id: 'twistedBy',
    label: { en: 'Twisted by', es: 'Torsionada por' },
    default: 'torque',
    options: {
      torque: { en: 'A given torque', es: 'Un par dado' },
      power: { en: 'Power at a speed', es: 'Una potencia a cierta velocidad' },
      arm: { en: 'A force on an arm', es: 'Una fuerza con un brazo' },
    },
    when: carries('torsion'),
  }),
  onlyIf(acts('torsion'), formInput('torsionForm', { en: 'The torsion is', es: 'La torsión es' }, 'steady')),
  onlyIf(isByPower, speedInput),
  numberInput({
    ...length,
    id: 'arm',
    symbol: 'e',
    label: { en: 'Length of the arm', es: 'Longitud del brazo' },
    when: isByArm,
  }),
  ...[power, armForce, LOADS.torsion, STRESSES.torsion].flatMap(({ inputs }) => inputs),
  onlyIf(
    acts('axial'),
    formInput('axialForm', { en: 'The axial load is', es: 'La carga axial es' }, 'reversed'),
  ),
  ...[LOADS.axial, STRESSES.axial].flatMap(({ inputs }) => inputs),
];

/** Later steps read the size of a mean that has no compressive side. */
function sizeOf({ id, symbol, kind, tone }: Step, note: Text): Step {
  return step<Scope>({
    id: `${id}Size`,
    symbol: `|${symbol}|`,
    label: { en: 'Size of the mean', es: 'Magnitud del valor medio' },
    kind,
    tone,
    replaces: id,
    when: (values) => Number(values[id]) < 0,
    compute: (values) => Math.abs(Number(values[id])),
    equation: () => undefined,
    branches: [UNLISTED],
    note: () => note,
  });
}

export const loadSteps: readonly Step[] = [
  ...PARTS.map((part) => bendingForce[part]),
  ...PARTS.map((part) => {
    const reads = { force: bendingForce[part].id, arm: 'L' };
    const moment = withVariants(
      LOADS.bending[part],
      [chosen('bentBy', 'cantilever'), adapt(leverStep, { reads })],
      [chosen('bentBy', 'mid-span'), adapt(midSpanStep, { reads })],
    );
    return Object.assign(moment, { when: carries('bending') });
  }),
  sizeOf(LOADS.bending.mean, {
    en: 'The opposite face is the one in tension, and it governs.',
    es: 'La cara opuesta es la traccionada, y es la que manda.',
  }),
  ...[power, armForce].flatMap((source) => PARTS.map((part) => source[part])),
  ...PARTS.map((part) => {
    const torque = withVariants(
      LOADS.torsion[part],
      [isByPower, adapt(torqueOfPowerStep, { reads: { power: power[part].id } })],
      [isByArm, adapt(leverStep, { reads: { force: armForce[part].id } })],
    );
    return Object.assign(torque, { when: carries('torsion') });
  }),
  ...PARTS.map((part) => LOADS.axial[part]),
];

const FROM_LOADS = stressStepsOf(hasProperties);

function stressSteps(load: NotchLoad, letter: string): Step[] {
  return PARTS.map((part) => {
    const typed = STRESSES[load][part];
    const { id, symbol, label, tone } = nominalStressSteps.find((nominal) => nominal.id === typed.id) as Step;
    const found = adapt(FROM_LOADS[load], {
      id,
      symbol,
      label,
      tone,
      reads: { [letter]: LOADS[load][part].id },
    });
    return {
      ...withVariants({ ...found, given: typed.given }, [isTyped, typed, { label: typed.label }]),
      when: acts(load),
    };
  });
}

export const anyNominalSteps: readonly Step[] = [
  ...stressSteps('bending', 'M'),
  ...stressSteps('torsion', 'T'),
  sizeOf(STRESSES.torsion.mean, {
    en: 'Shear does the same harm in either sense.',
    es: 'La tensión cortante daña igual en los dos sentidos.',
  }),
  ...stressSteps('axial', 'F'),
];
