// The line log N = A + B·log S through fatigue tests. Logarithms are to base 10, and S is in MPa.
import { linearRegression, logAverage, sum } from 'simple-statistics';
import { ProblemError } from '../problem.ts';
import { meanAbove } from './distributions.ts';

export interface Specimen {
  /** The amplitude in MPa. */
  stress: number;
  cycles: number;
  /** It was still whole when its test was stopped. */
  runout?: boolean;
}

export interface LifeFit {
  A: number;
  B: number;
  /** The standard deviation of log N: on n − 2 by least squares, and as it comes by maximum likelihood. */
  s: number;
  method: 'least-squares' | 'maximum-likelihood';
  failures: number;
  runouts: number;
  /** The geometric mean of the failures' stresses, where the line is best known. */
  Sg: number;
  /** The failures' sum of squares of log(S/Sg). */
  Qxx: number;
}

export type FitFault =
  'bad-specimen' | 'only-runouts' | 'too-few' | 'one-level' | 'not-falling' | 'no-scatter';

const EXPLANATIONS: Record<FitFault, string> = {
  'bad-specimen': 'Every stress and count of cycles must be a positive, finite number.',
  'only-runouts': 'No specimen failed, so there is no life to fit.',
  'too-few': 'A line and its scatter need at least three failures.',
  'one-level': 'A slope needs failures at two stress levels or more.',
  'not-falling': 'The fitted life does not fall as the stress rises.',
  'no-scatter': 'The likelihood has no maximum that can be found for these results.',
};

export class FitError extends ProblemError {
  readonly fault: FitFault;

  constructor(fault: FitFault) {
    super({ code: 'no-data' });
    this.name = 'FitError';
    this.message = EXPLANATIONS[fault];
    this.fault = fault;
  }
}

/** NaN if a value is negative, as a student's earlier answer may be. */
export const geometricMean = (values: readonly number[]): number =>
  values.some((value) => value < 0) ? NaN : logAverage([...values]);

/** log(value/centre) for each value. */
export const logsAbout = (values: readonly number[], centre: number): number[] =>
  values.map((value) => Math.log10(value / centre));

export const sumOfProducts = (x: readonly number[], y: readonly number[]): number =>
  sum(x.map((value, index) => value * (y[index] ?? NaN)));

/** Stresses that differ by less than this in their logarithms are one level. */
const SAME_LEVEL = 1e-9;

/** B, by least squares. */
export function slopeOf({ Qxx, Qxy }: { Qxx: number; Qxy: number }): number {
  if (Qxx < SAME_LEVEL ** 2) throw new FitError('one-level');
  if (!(Qxy / Qxx < -SAME_LEVEL)) throw new FitError('not-falling');
  return Qxy / Qxx;
}

/** s of the centred logarithms y about the slope B, which has used up two of them. */
export function scatterAbout(x: readonly number[], y: readonly number[], B: number): number {
  const misses = y.map((value, index) => value - B * (x[index] ?? NaN));
  return Math.sqrt(sumOfProducts(misses, misses) / (y.length - 2));
}

export const interceptOf = ({ Ng, Sg, B }: { Ng: number; Sg: number; B: number }): number =>
  Math.log10(Ng) - B * Math.log10(Sg);

/** The median life at a stress, on the line through (Sg, Ng). */
export const lifeThrough = ({ Ng, Sg, B, stress }: Record<'Ng' | 'Sg' | 'B' | 'stress', number>): number =>
  Ng * (stress / Sg) ** B;

export const medianLife = ({ A, B }: Pick<LifeFit, 'A' | 'B'>, stress: number): number =>
  10 ** (A + B * Math.log10(stress));

export const medianStrength = ({ A, B }: Pick<LifeFit, 'A' | 'B'>, cycles: number): number =>
  10 ** ((Math.log10(cycles) - A) / B);

type Line = Pick<LifeFit, 'A' | 'B' | 's'>;

/** A run-out far below the failures has great leverage and says nothing, which takes thousands of passes. */
const MOST_PASSES = 50_000;

/** Expectation-maximisation: each run-out stands in at the life that the last line expects of it. */
function maximiseLikelihood(specimens: readonly Specimen[], start: Line): Line {
  const logs = specimens.map(({ stress, cycles, runout }) => ({
    x: Math.log10(stress),
    y: Math.log10(cycles),
    runout,
  }));
  let { A, B } = start;
  let s = Math.max(start.s, 0.1);
  for (let pass = 0; pass < MOST_PASSES && s > SAME_LEVEL; pass++) {
    let unseen = 0;
    const points: [number, number][] = [];
    for (const { x, y, runout } of logs) {
      const z = (y - A - B * x) / s;
      const excess = runout ? meanAbove(z) : z;
      if (runout) unseen += s ** 2 * (1 + z * excess - excess ** 2);
      points.push([x, A + B * x + s * excess]);
    }
    const { m, b } = linearRegression(points);
    const next = Math.sqrt((sum(points.map(([x, y]) => (y - b - m * x) ** 2)) + unseen) / points.length);
    const change = Math.abs(m / B - 1) + Math.abs(b - A) / 100 + Math.abs(next / s - 1);
    [A, B, s] = [b, m, next];
    if (change < 1e-9) return { A, B, s };
  }
  // Failures exactly on a line, and no run-out beyond it.
  if (s <= SAME_LEVEL) return { ...start, s: 0 };
  throw new FitError('no-scatter');
}

/** Least squares, or maximum likelihood if there are run-outs. Throws a `FitError`. */
export function fitLives(specimens: readonly Specimen[]): LifeFit {
  const isSound = (value: number): boolean => Number.isFinite(value) && value > 0;
  if (!specimens.every(({ stress, cycles }) => isSound(stress) && isSound(cycles)))
    throw new FitError('bad-specimen');
  const failed = specimens.filter(({ runout }) => !runout);
  const runouts = specimens.length - failed.length;
  if (failed.length === 0 && runouts > 0) throw new FitError('only-runouts');
  if (failed.length < 3) throw new FitError('too-few');
  const [stresses, lives] = [failed.map(({ stress }) => stress), failed.map(({ cycles }) => cycles)];
  const [Sg, Ng] = [geometricMean(stresses), geometricMean(lives)];
  const [x, y] = [logsAbout(stresses, Sg), logsAbout(lives, Ng)];
  const Qxx = sumOfProducts(x, x);
  const Qxy = sumOfProducts(x, y);
  // Failures alone may rise where the run-outs show that the line falls, so it is the last slope that is judged.
  const B = runouts > 0 && Qxy >= -SAME_LEVEL ? slopeOf({ Qxx, Qxy: -Qxx }) : slopeOf({ Qxx, Qxy });
  const plain = { A: interceptOf({ Ng, Sg, B }), B, s: scatterAbout(x, y, B) };
  const line = runouts > 0 ? maximiseLikelihood(specimens, plain) : plain;
  if (!(line.B < -1e-6)) throw new FitError('not-falling');
  return {
    ...line,
    method: runouts > 0 ? 'maximum-likelihood' : 'least-squares',
    failures: failed.length,
    runouts,
    Sg,
    Qxx,
  };
}
