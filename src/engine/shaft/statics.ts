import { ProblemError } from '../problem.ts';

/** Positions (mm) this close are one place: lengths typed in inches do not add up exactly. */
export const SAME_PLACE = 1e-6;

export interface Load {
  x: number;
  /** Where it was worked out from another entry, such as a gear: that entry's short name and its path. */
  from?: { name: string; path: string };
}

/** A transverse force in N, fixed in space. `y` is positive downwards, `z` towards the viewer. */
export interface Force extends Load {
  y: number;
  z: number;
}

/** In N·mm, fixed in space. Each part is positive in the sense of a positive force to its right. */
export type Couple = Force;

/** Amplitudes are signed: all are in phase, and a negative one is at 180°. */
export interface Fluctuating {
  mean: number;
  amplitude: number;
}

/** A torque in N·mm, or an axial force in N that is positive to the right. */
export type AxisLoad = Load & Fluctuating;

/** Positions are in mm from the left end. */
export interface Loading {
  bearings: readonly [a: number, b: number];
  /** The bearing that takes the axial load. */
  locating: 'A' | 'B';
  forces: readonly Force[];
  couples?: readonly Couple[];
  torques: readonly AxisLoad[];
  axialForces: readonly AxisLoad[];
}

export type Side = 'left' | 'right';

/** What a cut carries, in N and N·mm. Sagging moments and tension are positive. */
export interface InternalLoads {
  Vy: number;
  Vz: number;
  /** From the forces along y, and from those along z. */
  My: number;
  Mz: number;
  M: number;
  torque: Fluctuating;
  axial: Fluctuating;
}

export function isSamePlace(first: number, second: number): boolean {
  return Math.abs(first - second) <= SAME_PLACE;
}

/** A sum in which terms that cancel give exactly 0, so that an unloaded section is seen to be unloaded. */
function net(terms: readonly number[]): number {
  const sum = terms.reduce((total, term) => total + term, 0);
  return Math.abs(sum) <= 1e-10 * Math.max(0, ...terms.map(Math.abs)) ? 0 : sum;
}

export function netLoad(loads: readonly Fluctuating[]): Fluctuating {
  return {
    mean: net(loads.map(({ mean }) => mean)),
    amplitude: net(loads.map(({ amplitude }) => amplitude)),
  };
}

export function resultant({ y, z }: Pick<Force, 'y' | 'z'>): number {
  return Math.hypot(y, z);
}

/** N·mm, from N and mm. */
export function momentOfForce({ F, arm }: { F: number; arm: number }): number {
  return F * arm;
}

/** The force on each bearing, by moments about the other. The reaction on the shaft is its opposite. */
export function reactions({
  bearings: [a, b],
  forces,
  couples = [],
}: Pick<Loading, 'bearings' | 'forces' | 'couples'>): [Force, Force] {
  if (isSamePlace(a, b)) throw new ProblemError({ code: 'undefined-result' });
  const on = (here: number, other: number): Force => {
    const share = (plane: 'y' | 'z'): number =>
      net([
        ...forces.map((force) => (force[plane] * (other - force.x)) / (other - here)),
        ...couples.map((couple) => couple[plane] / (here - other)),
      ]);
    return { x: here, y: share('y'), z: share('z') };
  };
  return [on(a, b), on(b, a)];
}

/** Whether a load acts to the left of a cut made just to one side of `x`. */
export function isLeftOf(load: { x: number }, x: number, side: Side): boolean {
  return isSamePlace(load.x, x) ? side === 'right' : load.x < x;
}

/** `internalLoads` for many cuts of one shaft, whose reactions are then found once. */
export function loadsAlong(loading: Loading): (x: number, side?: Side) => InternalLoads {
  const allUpwards = [
    ...reactions(loading),
    ...loading.forces.map((force) => ({ x: force.x, y: -force.y, z: -force.z })),
  ];
  const allLeftwards = [
    { x: loading.bearings[loading.locating === 'A' ? 0 : 1], ...netLoad(loading.axialForces) },
    ...loading.axialForces.map(({ x, mean, amplitude }) => ({ x, mean: -mean, amplitude: -amplitude })),
  ];
  return (x, side = 'left') => {
    const isPassed = (load: { x: number }): boolean => isLeftOf(load, x, side);
    const upwards = allUpwards.filter(isPassed);
    const arm = (force: Force): number => (isSamePlace(force.x, x) ? 0 : x - force.x);
    const couples = loading.couples?.filter(isPassed) ?? [];
    const moment = (plane: 'y' | 'z'): number =>
      net([...upwards.map((force) => force[plane] * arm(force)), ...couples.map((couple) => couple[plane])]);
    const [My, Mz] = [moment('y'), moment('z')];
    return {
      Vy: net(upwards.map(({ y }) => y)),
      Vz: net(upwards.map(({ z }) => z)),
      My,
      Mz,
      M: resultant({ y: My, z: Mz }),
      torque: netLoad(loading.torques.filter(isPassed)),
      axial: netLoad(allLeftwards.filter(isPassed)),
    };
  };
}

/** The loads on a cut just to one side of `x`. The sides differ where a load is applied at `x` itself. */
export function internalLoads(loading: Loading, x: number, side: Side = 'left'): InternalLoads {
  return loadsAlong(loading)(x, side);
}

/** Positions in order, each once. */
export function distinctPlaces(places: readonly number[]): number[] {
  return places
    .toSorted((first, second) => first - second)
    .filter((x, index, sorted) => !isSamePlace(x, sorted[index - 1] ?? -Infinity));
}

/** Where a load or reaction acts. Between two of these, no internal load has a peak. */
export function stations({ bearings, forces, couples = [], torques, axialForces }: Loading): number[] {
  return distinctPlaces([
    ...bearings,
    ...[...forces, ...couples, ...torques, ...axialForces].map(({ x }) => x),
  ]);
}

/** Where the resultant moment is greatest; nowhere on a shaft that is not bent. */
export function peakMomentPlace(loading: Loading): number | undefined {
  const moments = stations(loading).map((x) => ({
    x,
    M: Math.max(internalLoads(loading, x, 'left').M, internalLoads(loading, x, 'right').M),
  }));
  const peak = Math.max(...moments.map(({ M }) => M));
  return peak > 0 ? moments.find(({ M }) => M === peak)?.x : undefined;
}

export function hasTwoPlanes({ forces, couples = [] }: Pick<Loading, 'forces' | 'couples'>): boolean {
  return [...forces, ...couples].some(({ z }) => z !== 0);
}

/** Transverse forces on bearings at 0 and `L`. */
export function onSpan(L: number, forces: readonly Force[], torques: readonly AxisLoad[] = []): Loading {
  return { bearings: [0, L], locating: 'A', forces, torques, axialForces: [] };
}
