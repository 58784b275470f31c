import { alongLoadLine, factorAlong, type GrowingCycle, type LoadLine } from '../../../engine/load-line.ts';
import {
  BOUNDARIES,
  CRITERIA,
  fatigueFactor,
  yieldFactor,
  type Criterion,
  type Strengths,
} from '../../../engine/mean-stress.ts';
import { unlessProblem } from '../../../engine/problem.ts';
import type { Branch } from '../../../sheet/branch.ts';
import {
  choiceInput,
  numberInput,
  step,
  type Equation,
  type Scope,
  type Step,
} from '../../../sheet/sheet.ts';
import { tex } from '../../../sheet/tex.ts';
import { chosen, withVariants } from '../../../sheet/variants.ts';
import { criterionStep, yieldFactorStep } from './mean-stress.ts';

export const loadLineInput = choiceInput<LoadLine>({
  id: 'loadLine',
  label: { en: 'What grows along the load line', es: 'Qué crece en la recta de carga' },
  default: 'origin',
  goesWithoutSaying: true,
  options: {
    origin: { en: 'Both, from the origin', es: 'Ambas, desde el origen' },
    'constant-mean': { en: 'The amplitude; constant mean', es: 'La alternante; media constante' },
    'constant-amplitude': { en: 'The mean; constant amplitude', es: 'La media; alternante constante' },
    preload: { en: 'Both, from a preload', es: 'Ambas, desde una precarga' },
  },
});

export const preloadInput = numberInput({
  id: 'sigmaI',
  symbol: 'σ_i',
  label: { en: 'Stress from the preload alone', es: 'Tensión debida solo a la precarga' },
  kind: 'stress',
  default: 120,
  range: [-5000, 5000],
  slider: [0, 600],
  when: chosen('loadLine', 'preload'),
});

const OTHER_LINES = ['constant-mean', 'constant-amplitude', 'preload'];
export const isOffOrigin = chosen('loadLine', ...OTHER_LINES);

type State = Scope & GrowingCycle & Strengths;

const raised = (base: string, power: number): string =>
  power === 1 ? base : tex`\left(${base}\right)^{${power}}`;
const rooted = (sum: string, power: number): string =>
  power === 1 ? tex`\left(${sum}\right)` : tex`\sqrt${power === 2 ? '' : `[${power}]`}{${sum}}`;

function isLimitCompressive(cycle: GrowingCycle, n: number | undefined): boolean {
  return n !== undefined && alongLoadLine(cycle, Math.min(n, Number.MAX_SAFE_INTEGER)).sigmaM < 0;
}

function criterionEquation(criterion: Criterion, { loadLine }: State): Equation {
  const { endsAt, amplitudePower, meanPower } = BOUNDARIES[criterion];
  const over = (stress: string, strength: string): string => tex`\frac{${stress}}{@${strength}}`;
  if (loadLine === 'constant-mean')
    return `${over('@Se', 'sigmaA')} * ${rooted(`1 - ${raised(over('@sigmaM', endsAt), meanPower)}`, amplitudePower)}`;
  if (loadLine === 'constant-amplitude')
    return `${over(`@${endsAt}`, 'sigmaM')} * ${rooted(`1 - ${raised(over('@sigmaA', 'Se'), amplitudePower)}`, meanPower)}`;
  if (meanPower === 1)
    return tex`\frac{1 - @sigmaI / @${endsAt}}{@sigmaA / @Se + (@sigmaM - @sigmaI) / @${endsAt}}`;
  const mean = over('@sigmaI + n * (@sigmaM - @sigmaI)', endsAt);
  return { solves: `${raised(over('n * @sigmaA', 'Se'), amplitudePower)} + ${raised(mean, meanPower)} = 1` };
}

const IN_COMPRESSION = {
  en: 'This load line meets the boundary under a compressive mean.',
  es: 'Esta recta de carga corta el límite con una tensión media de compresión.',
};

const BRANCHES: readonly Branch[] = [
  {
    when: { loadLine: ['constant-mean', 'preload'] },
    words: IN_COMPRESSION,
    each: 'loadLine',
    sample: { sigmaM: -50, sigmaI: -50 },
  },
  { when: { loadLine: OTHER_LINES }, each: 'loadLine' },
];

function offOriginStep(criterion: Criterion): Step {
  const { endsAt } = BOUNDARIES[criterion];
  function compute(values: State): number {
    const end = values[endsAt];
    const strengths = { Se: values.Se, Sut: end, Sy: end };
    return factorAlong(values, (cycle) => fatigueFactor(criterion, { ...cycle, ...strengths }));
  }
  const isCompressive = (values: State): boolean =>
    isLimitCompressive(
      values,
      unlessProblem(() => compute(values)),
    );
  return step<State>({
    ...criterionStep(criterion),
    compute,
    equation(values) {
      if (!isCompressive(values)) return criterionEquation(criterion, values);
      return values.loadLine === 'constant-amplitude' ? undefined : tex`\frac{@Se}{@sigmaA}`;
    },
    branches: BRANCHES,
    note: (values) => (isCompressive(values) ? IN_COMPRESSION : undefined),
    slip: (slip, values) => (slip === 'inverse-factor' ? 1 / compute(values) : undefined),
  });
}

const yieldAlong = (values: State): number =>
  factorAlong(values, (cycle) => yieldFactor({ ...cycle, Sy: values.Sy }));

const offOriginYieldStep = step<State>({
  ...yieldFactorStep,
  compute: yieldAlong,
  equation(values) {
    if (values.loadLine === 'constant-mean') return tex`\frac{@Sy - |@sigmaM|}{@sigmaA}`;
    if (values.loadLine === 'constant-amplitude') return tex`\frac{@Sy - @sigmaA}{|@sigmaM|}`;
    return isLimitCompressive(
      values,
      unlessProblem(() => yieldAlong(values)),
    )
      ? tex`\frac{@Sy + @sigmaI}{@sigmaA - @sigmaM + @sigmaI}`
      : tex`\frac{@Sy - @sigmaI}{@sigmaA + @sigmaM - @sigmaI}`;
  },
  branches: [{ ...BRANCHES[0], when: { loadLine: 'preload' } }, ...BRANCHES.slice(1)],
  slip: undefined,
});

/** Every criterion's factor along the line that `loadLineInput` names. */
export const criterionStepsAlongLine: readonly Step[] = CRITERIA.map((criterion) =>
  withVariants(criterionStep(criterion), [isOffOrigin, offOriginStep(criterion)]),
);

export const yieldStepAlongLine = withVariants(yieldFactorStep, [isOffOrigin, offOriginYieldStep]);
