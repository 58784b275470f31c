import type { Kind } from '../../quantity/kinds.ts';
import { isWithin, unlessProblem, type Range } from '../problem.ts';
import {
  diameterAt,
  featureSpan,
  placeSegments,
  segmentIndexAt,
  shaftLength,
  shoulders,
  type Shaft,
  type Shoulder,
} from './geometry.ts';
import { standardKeyway } from './keys.ts';
import { isSamePlace, netLoad, SAME_PLACE, type Load } from './statics.ts';

export type ShaftProblemCode =
  | 'out-of-range'
  | 'off-shaft'
  | 'same-bearing'
  | 'unbalanced'
  | 'unbalanced-drives'
  | 'two-balances'
  | 'load-too-large'
  | 'bore-too-large'
  | 'fillet-too-large'
  | 'crosses-shoulder'
  | 'too-deep'
  | 'hole-too-large';

/** Why a shaft cannot be made or cannot be in equilibrium. */
export interface ShaftProblem {
  code: ShaftProblemCode;
  /** The entry at fault, such as `segments.1.fillet`. */
  path: string;
  kind: Kind;
  value: number;
  /** Where the value would have to lie. */
  range: Range;
}

/** In mm, N and N·mm: far beyond any machine shaft. */
const LENGTHS: Range = [0.1, 20_000];
const DIAMETERS: Range = [1, 2000];
const DETAILS: Range = [0.01, 2000];
export const FORCES: Range = [-1e8, 1e8];
const TORQUES: Range = [-1e10, 1e10];
/** Torques typed to four figures, or in other units, need not cancel to the last bit. */
const BALANCE = 1e-4;

function unlessWithin(
  code: ShaftProblemCode,
  path: string,
  value: number,
  range: Range,
  kind: Kind = 'length',
): ShaftProblem[] {
  return isWithin(value, range) ? [] : [{ code, path, value, range, kind }];
}

const pathOf = ({ from }: Partial<Load>, list: string, index: number): string =>
  from?.path ?? `${list}.${index}`;

/** Numbers that no drawing can show. */
export function rangeProblems(shaft: Shaft): ShaftProblem[] {
  const entries = (
    list: 'segments' | 'features' | 'forces' | 'couples' | 'torques' | 'axialForces',
    ranges: Record<string, Range>,
    kind?: Kind,
  ): ShaftProblem[] =>
    (shaft[list] ?? []).flatMap((entry, index) =>
      Object.entries(entry).flatMap(([name, value]) =>
        !ranges[name]
          ? []
          : 'from' in entry
            ? unlessWithin('load-too-large', pathOf(entry, list, index), value, ranges[name], kind)
            : unlessWithin('out-of-range', `${list}.${index}.${name}`, value, ranges[name], kind),
      ),
    );
  return [
    ...entries('segments', { length: LENGTHS, diameter: DIAMETERS }),
    ...unlessWithin('out-of-range', 'bore', shaft.bore ?? 0, [0, DIAMETERS[1]]),
    ...entries('features', { length: LENGTHS, diameter: DETAILS, depth: DETAILS, radius: DETAILS }),
    ...entries('forces', { y: FORCES, z: FORCES }, 'force'),
    ...entries('couples', { y: TORQUES, z: TORQUES }, 'moment'),
    ...entries('torques', { mean: TORQUES, amplitude: TORQUES }, 'moment'),
    ...entries('axialForces', { mean: FORCES, amplitude: FORCES }, 'force'),
  ];
}

/** How far a fillet reaches along the thinner segment. One larger than its step is only part of a quarter circle. */
function filletRun({ d, D, r }: Shoulder): number {
  const h = Math.min(r, (D - d) / 2);
  return Math.sqrt(h * (2 * r - h));
}

function filletProblems({ segments }: Shaft): ShaftProblem[] {
  const room = segments.map(({ length }) => length);
  return shoulders(segments).flatMap((shoulder) => {
    const { index, d, D, r } = shoulder;
    const path = `segments.${index}.fillet`;
    if (!isWithin(r, DETAILS)) return unlessWithin('out-of-range', path, r, DETAILS);
    const thinner = segments[index]?.diameter === d ? index : index + 1;
    const run = room[thinner] ?? 0;
    const h = Math.min(run, (D - d) / 2);
    const problems = unlessWithin('fillet-too-large', path, r, [
      0,
      h > 0 ? (run ** 2 + h ** 2) / (2 * h) : 0,
    ]);
    if (problems.length === 0) room[thinner] = run - filletRun(shoulder);
    return problems;
  });
}

function featureProblems({ segments, features }: Shaft): ShaftProblem[] {
  const ends = [0, ...shoulders(segments).map(({ x }) => x), shaftLength(segments)];
  return features.flatMap((feature, index): ShaftProblem[] => {
    const path = `features.${index}`;
    const { x } = feature;
    const [start, end] = featureSpan(feature);
    const { diameter = 0 } = placeSegments(segments)[segmentIndexAt(segments, x)] ?? {};
    const tooLarge = (code: ShaftProblemCode, name: string, value: number, limit: number): ShaftProblem[] =>
      value < limit ? [] : [{ code, path: `${path}.${name}`, value, range: [0, limit], kind: 'length' }];
    const size = [
      ...(feature.type === 'groove' ? tooLarge('too-deep', 'depth', feature.depth, diameter / 2) : []),
      ...(feature.type === 'hole' ? tooLarge('hole-too-large', 'diameter', feature.diameter, diameter) : []),
    ];
    const crossed = ends.find((at) => at > start + SAME_PLACE && at < end - SAME_PLACE);
    if (size.length > 0 || crossed === undefined) return size;
    return [
      { code: 'crosses-shoulder', path: `${path}.x`, value: crossed, range: [start, end], kind: 'length' },
    ];
  });
}

/** The bore must leave a wall everywhere, under grooves and keyways too. */
function boreProblems({ segments, features, bore = 0 }: Shaft): ShaftProblem[] {
  const roots = features.map((feature) => {
    const d = diameterAt(segments, feature.x);
    if (feature.type === 'groove') return d - 2 * feature.depth;
    return feature.type === 'keyway' ? d - 2 * (unlessProblem(() => standardKeyway({ d }).keyDepth) ?? 0) : d;
  });
  const limit = Math.min(...segments.map(({ diameter }) => diameter), ...roots.filter((root) => root > 0));
  return bore < limit
    ? []
    : [{ code: 'bore-too-large', path: 'bore', value: bore, range: [0, limit], kind: 'length' }];
}

/** What leaves the shaft with no reactions or diagrams. */
export function staticProblems(shaft: Shaft): ShaftProblem[] {
  const onShaft: Range = [0, shaftLength(shaft.segments)];
  const [a, b] = shaft.bearings;
  const problems = [
    ...shaft.bearings.flatMap((x, index) => unlessWithin('off-shaft', `bearings.${index}`, x, onShaft)),
    ...(['features', 'forces', 'couples', 'torques', 'axialForces'] as const).flatMap((list) =>
      (shaft[list] ?? []).flatMap((entry, index) =>
        unlessWithin('off-shaft', `${pathOf(entry, list, index)}.x`, entry.x, onShaft),
      ),
    ),
  ];
  if (isSamePlace(a, b))
    problems.push({ code: 'same-bearing', path: 'bearings.1', value: b, range: onShaft, kind: 'length' });
  for (const part of ['mean', 'amplitude'] as const) {
    const value = netLoad(shaft.torques)[part];
    const slack = BALANCE * Math.max(0, ...shaft.torques.map((torque) => Math.abs(torque[part])));
    // Torques that were typed come first.
    const typed = shaft.torques.filter(({ from }) => !from).length;
    problems.push(
      ...unlessWithin(
        typed > 0 ? 'unbalanced' : 'unbalanced-drives',
        typed > 0 ? `torques.${typed - 1}.${part}` : (shaft.torques.at(-1)?.from?.path ?? ''),
        value,
        [-slack, slack],
        'moment',
      ),
    );
  }
  return problems;
}

/** Everything wrong with a shaft. Numbers out of range come alone, since the other checks would rest on them. */
export function shaftProblems(shaft: Shaft): ShaftProblem[] {
  const problems = rangeProblems(shaft);
  const all =
    problems.length > 0
      ? problems
      : [
          ...filletProblems(shaft),
          ...staticProblems(shaft),
          ...featureProblems(shaft),
          ...boreProblems(shaft),
        ];
  // A gear gives several loads, and each would report its place.
  return all.filter(({ path }, index) => all.findIndex((other) => other.path === path) === index);
}
