import {
  equivalentNotchFactor,
  meanFractionKept,
  meanNormalStress,
  notchFactorNames,
  UNNOTCHED,
  vonMisesAmplitude,
  vonMisesMean,
  vonMisesPeak,
  type NominalStresses,
  type NotchFactors,
  type PerLoad,
} from '../../../engine/combined.ts';
import { loadFactor } from '../../../engine/marin/load.ts';
import { yieldFactor } from '../../../engine/mean-stress.ts';
import type { Method } from '../../../engine/method.ts';
import { adapt } from '../../../sheet/adapt.ts';
import type { Branch } from '../../../sheet/branch.ts';
import { step, type Step } from '../../../sheet/sheet.ts';
import type { SlipId } from '../../../sheet/slip.ts';
import { tex } from '../../../sheet/tex.ts';
import { nominalStressSteps } from './combined-loads.ts';
import { yieldFactorStep } from '../../mean-stress/steps/mean-stress.ts';
import { notchedLimitStep } from '../../notches/steps/notch-effect.ts';

const NAMES = {
  Kf: { bending: 'Kf', axial: 'KfAxial', torsion: 'Kfs' },
  Kt: { bending: 'Kt', axial: 'KtAxial', torsion: 'Kts' },
} as const;

const STRESSES = {
  bending: ['sigmaBendA', 'sigmaBendM'],
  axial: ['sigmaAxialA', 'sigmaAxialM'],
  torsion: ['tauA', 'tauM'],
} as const;

type FactorName = keyof typeof NAMES | 'none';
type Section = NominalStresses &
  Record<(typeof NAMES)[keyof typeof NAMES][keyof PerLoad], number> & {
    Sy: number;
    kcAxial?: number;
    meanKept?: number;
  };

/** A sheet may leave out the stresses of a load that does not act, and the factors of a notch that is not there. */
function acts(values: Partial<Section>, load: keyof PerLoad): boolean {
  const [amplitude, mean] = STRESSES[load].map((name) => values[name]);
  return amplitude !== undefined && mean !== undefined && (load !== 'axial' || amplitude !== 0 || mean !== 0);
}

function stressesOf(values: Section): NominalStresses {
  const { bending, axial, torsion } = perLoad(
    (load) => STRESSES[load].map((name) => (acts(values, load) ? values[name] : 0)) as [number, number],
  );
  const [[sigmaBendA, sigmaBendM], [sigmaAxialA, sigmaAxialM], [tauA, tauM]] = [bending, axial, torsion];
  return { sigmaBendA, sigmaBendM, sigmaAxialA, sigmaAxialM, tauA, tauM };
}

const perLoad = <Value>(of: (load: keyof PerLoad) => Value): PerLoad<Value> => ({
  bending: of('bending'),
  axial: of('axial'),
  torsion: of('torsion'),
});

/** The factor of a load that is absent is not read, so a notch with no data for that load blocks nothing. */
function factors(values: Section, name: FactorName, times = 1): PerLoad {
  return name === 'none'
    ? UNNOTCHED
    : perLoad((load) => (acts(values, load) ? (values[NAMES[name][load]] ?? 1) ** times : 1));
}

function methodFactors(values: Section, method: Method): NotchFactors {
  const { onAmplitude, onMean } = notchFactorNames(method);
  return { onAmplitude: factors(values, onAmplitude), onMean: factors(values, onMean) };
}

/** The factors that a student in effect applies after this slip, where `name` is the right one. */
function slippedFactors(slip: SlipId, values: Section, name: FactorName): PerLoad | undefined {
  if (name === 'none') return slip === 'kf-twice' ? factors(values, 'Kf') : undefined;
  if (slip === 'kf-omitted') return UNNOTCHED;
  return slip === 'kf-twice' ? factors(values, name, 2) : undefined;
}

/** What stands before each load's stress in an equation. */
function factorTex(values: Section, name: FactorName): PerLoad<string> {
  return perLoad((load) =>
    name === 'none' || !acts(values, load) || values[NAMES[name][load]] === undefined
      ? ''
      : `@${NAMES[name][load]} * `,
  );
}

function sizeTex(values: Section, id: keyof NominalStresses): string {
  return values[id] < 0 ? `|@${id}|` : `@${id}`;
}

/** A root sign cannot be broken across lines, so a sum too long for a phone is raised to ½ instead. */
function vonMisesTex(normals: readonly (string | false)[], tau: string | false): string {
  const sigma = normals.filter(Boolean).join(' + ');
  if (!tau) return sigma || '0';
  if (!sigma) return tex`\sqrt{3} * ${/^[^(]*\+/.test(tau) ? `(${tau})` : tau}`;
  const squared = (sum: string): string => (/^@\w+$/.test(sum) ? `${sum}^{2}` : `(${sum})^{2}`);
  const sum = `${squared(sigma)} + 3 * ${squared(tau)}`;
  return sigma.includes('+') ? `[${sum}]^{1/2}` : tex`\sqrt{${sum}}`;
}

function amplitudeTex(values: Section, name: FactorName): string {
  const K = factorTex(values, name);
  const axial =
    acts(values, 'axial') &&
    values.sigmaAxialA !== 0 &&
    `${K.axial}@sigmaAxialA${values.kcAxial === undefined ? '' : ' / @kcAxial'}`;
  return vonMisesTex(
    [acts(values, 'bending') && `${K.bending}@sigmaBendA`, axial],
    acts(values, 'torsion') && `${K.torsion}@tauA`,
  );
}

function peakTex(values: Section, method: Method, kept: string): string {
  const names = notchFactorNames(method);
  const [onAmplitude, onMean] = [factorTex(values, names.onAmplitude), factorTex(values, names.onMean)];
  const peak = (load: keyof PerLoad, a: keyof NominalStresses, m: keyof NominalStresses): string | false => {
    if (!acts(values, load)) return false;
    const mean = kept + sizeTex(values, m);
    if (onAmplitude[load] !== onMean[load]) return `${onAmplitude[load]}@${a} + ${onMean[load]}${mean}`;
    return onMean[load] ? `${onMean[load]}(@${a} + ${mean})` : `@${a} + ${mean}`;
  };
  return vonMisesTex(
    [peak('bending', 'sigmaBendA', 'sigmaBendM'), peak('axial', 'sigmaAxialA', 'sigmaAxialM')],
    peak('torsion', 'tauA', 'tauM'),
  );
}

const keptTex = ({ meanKept = 1 }: Section): string => (meanKept === 1 ? '' : '@meanKept * ');

/** Every stress at once, with means of either sign, large enough for the notch root to yield. */
const ALL_LOADS = { sigmaBendM: -30, tauA: 15, tauM: -450, sigmaAxialA: 12, sigmaAxialM: -12 };
const IN_FULL: readonly Branch[] = [{ sample: ALL_LOADS, shortens: true }];

export const axialLoadFactorStep = step<Section>({
  id: 'kcAxial',
  symbol: 'k_{c,\\mathrm{ax}}',
  label: { en: 'Load factor of the axial part', es: 'Factor de carga de la parte axial' },
  kind: 'number',
  given: { range: [0.1, 1] },
  when: ({ sigmaAxialA }) => Boolean(sigmaAxialA),
  compute: (_, method) => loadFactor({ load: 'axial' }, method),
  equation: () => undefined,
  branches: [{ sample: ALL_LOADS }],
});

const keptAt = (values: Section): number =>
  meanFractionKept(stressesOf(values), factors(values, 'Kf'), values.Sy);

export const meanKeptStep = step<Section>({
  id: 'meanKept',
  symbol: 'u',
  label: {
    en: 'Part of the mean stress that is kept, $K_{fm}/K_f$',
    es: 'Parte de la tensión media que se conserva, $K_{fm}/K_f$',
  },
  kind: 'number',
  when: (_, method) => method.notchEffect === 'kfm-on-mean',
  compute: keptAt,
  equation: (values, { method }) =>
    keptAt(values) % 1 === 0 ? undefined : { solves: `${peakTex(values, method, 'u * ')} = @Sy` },
  branches: IN_FULL,
  note: (values) =>
    keptAt(values) === 1
      ? { en: 'The notch root stays elastic.', es: 'El fondo de la entalla sigue siendo elástico.' }
      : {
          en: 'The notch root yields under the loads together, and sheds all their means in the same proportion.',
          es: 'El fondo de la entalla fluye bajo el conjunto de las cargas, y descarga todas sus medias en la misma proporción.',
        },
});

export const vonMisesAmplitudeStep = step<Section>({
  id: 'sigmaA',
  symbol: "σ_a'",
  label: { en: 'Von Mises amplitude', es: 'Tensión alternante de von Mises' },
  kind: 'stress',
  tone: 'orange',
  compute: (values, method) =>
    vonMisesAmplitude(
      stressesOf(values),
      factors(values, notchFactorNames(method).onAmplitude),
      values.kcAxial ?? 1,
    ),
  equation: (values, { method }) => amplitudeTex(values, notchFactorNames(method).onAmplitude),
  branches: IN_FULL,
  slip(slip, values, { method }) {
    const K = slippedFactors(slip, values, notchFactorNames(method).onAmplitude);
    return K && vonMisesAmplitude(stressesOf(values), K, values.kcAxial ?? 1);
  },
});

const isCompressed = (values: Section, method: Method): boolean =>
  meanNormalStress(stressesOf(values), methodFactors(values, method).onMean) < 0;

export const vonMisesMeanStep = step<Section>({
  id: 'sigmaM',
  symbol: "σ_m'",
  label: { en: 'Von Mises mean', es: 'Tensión media de von Mises' },
  kind: 'stress',
  tone: 'green',
  compute: (values, method) =>
    (values.meanKept ?? 1) * vonMisesMean(stressesOf(values), methodFactors(values, method).onMean),
  equation(values, { method }) {
    const K = factorTex(values, notchFactorNames(method).onMean);
    const shear = acts(values, 'torsion');
    if (isCompressed(values, method))
      return shear ? tex`${keptTex(values)}\sqrt{3} * ${K.torsion}${sizeTex(values, 'tauM')}` : undefined;
    const normals = [
      acts(values, 'bending') && K.bending + sizeTex(values, 'sigmaBendM'),
      acts(values, 'axial') && values.sigmaAxialM !== 0 && `${K.axial}@sigmaAxialM`,
    ];
    const hasNormal = normals.some(Boolean);
    const mean = vonMisesTex(normals, shear && K.torsion + (hasNormal ? '@tauM' : sizeTex(values, 'tauM')));
    return keptTex(values) + (keptTex(values) && !shear ? `(${mean})` : mean);
  },
  branches: [
    {
      words: {
        en: 'Unless every fibre’s mean is compressive.',
        es: 'Salvo que la tensión media sea de compresión en todas las fibras.',
      },
      sample: ALL_LOADS,
      shortens: true,
    },
    { words: 'note', sample: { ...ALL_LOADS, sigmaAxialM: -100 }, shortens: true },
  ],
  note: (values, method) =>
    isCompressed(values, method)
      ? {
          en: 'The mean normal stress is compressive on every fibre. It earns no credit and no penalty in fatigue, but counts in full towards yield.',
          es: 'La tensión normal media es de compresión en todas las fibras. No premia ni penaliza en fatiga, pero cuenta entera para la fluencia.',
        }
      : undefined,
  slip(slip, values, { method }) {
    const K = slippedFactors(slip, values, notchFactorNames(method).onMean);
    return K && (values.meanKept ?? 1) * vonMisesMean(stressesOf(values), K);
  },
});

export const vonMisesPeakStep = step<Section>({
  id: 'sigmaPeak',
  symbol: "σ_{\\max}'",
  label: { en: 'Von Mises stress at the peak', es: 'Tensión de von Mises en el pico' },
  kind: 'stress',
  compute: (values, method) =>
    vonMisesPeak(stressesOf(values), methodFactors(values, method), values.meanKept),
  equation: (values, { method }) => peakTex(values, method, keptTex(values)),
  branches: IN_FULL,
  slip(slip, values, { method }) {
    const K = slippedFactors(slip, values, notchFactorNames(method).onAmplitude);
    return K && vonMisesPeak(stressesOf(values), { onAmplitude: K, onMean: K }, values.meanKept);
  },
});

/** It follows `sigmaA`, which is nominal wherever this step takes part. */
export const equivalentNotchFactorStep = step<Section>({
  id: 'KfEq',
  symbol: 'K_{f,\\mathrm{eq}}',
  label: { en: 'Notch factor of the loads together', es: 'Factor de entalla del conjunto de cargas' },
  kind: 'number',
  tone: 'red',
  when: (_, method) => method.notchEffect === 'on-limit',
  compute: (values) => equivalentNotchFactor(stressesOf(values), factors(values, 'Kf'), values.kcAxial ?? 1),
  equation: (values) =>
    vonMisesAmplitude(stressesOf(values), UNNOTCHED, 1) === 0
      ? acts(values, 'bending')
        ? '@Kf'
        : undefined
      : acts(values, 'torsion')
        ? `${amplitudeTex(values, 'Kf')} / @sigmaA`
        : `(${amplitudeTex(values, 'Kf')}) / @sigmaA`,
  branches: IN_FULL,
});

const peakYieldFactor = ({ sigmaPeak, Sy }: { sigmaPeak: number; Sy: number }): number =>
  yieldFactor({ sigmaA: sigmaPeak, sigmaM: 0, Sy });

export const peakYieldStep = step<{ sigmaPeak: number; Sy: number; meanKept?: number }>({
  id: yieldFactorStep.id,
  symbol: yieldFactorStep.symbol,
  label: yieldFactorStep.label,
  kind: 'number',
  compute: peakYieldFactor,
  equation: () => tex`\frac{@Sy}{@sigmaPeak}`,
  note: (values) =>
    peakYieldFactor(values) < 1 || (values.meanKept ?? 1) < 1
      ? { en: 'The metal yields on the first cycle.', es: 'El metal fluye en el primer ciclo.' }
      : undefined,
  slip: (slip, values) => (slip === 'inverse-factor' ? 1 / peakYieldFactor(values) : undefined),
});

/**
 * From six loads on a round section to the `sigmaA`, `sigmaM` and `Se` that the criteria and the S-N line read,
 * with the notch put where the method wants it, once; and `nYield`. They read `d`, `Ma`, `Mm`, `Ta`, `Tm`, `Fa`,
 * `Fm`, `Kf`, `Kfs`, `KfAxial`, `Sy` and `Se` (taken with kc = 1); with Kt on the mean, `Kt`, `Kts` and `KtAxial` too.
 */
export const combinedSteps: readonly Step[] = [
  ...nominalStressSteps,
  axialLoadFactorStep,
  meanKeptStep,
  vonMisesAmplitudeStep,
  vonMisesMeanStep,
  equivalentNotchFactorStep,
  adapt(notchedLimitStep, { reads: { Kf: 'KfEq' } }),
  vonMisesPeakStep,
  peakYieldStep,
];
