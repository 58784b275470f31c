import type { Point } from '../interpolate.ts';
import { tubeModulus } from '../section.ts';
import { diameterAt, placeSegments, type Shaft } from './geometry.ts';
import { distinctPlaces, loadsAlong, stations, type InternalLoads, type Side } from './statics.ts';

export interface Sample extends InternalLoads {
  x: number;
  /** Nominal bending stress in MPa, with no notch. */
  sigma: number;
}

/** Under forces in two planes the resultant moment is a curve between loads; this many chords draw it. */
const CHORDS = 10;

/** The internal loads along a shaft, on both sides of every load and shoulder and of the places in `also`. */
export function sampleShaft(shaft: Shaft, also: readonly number[] = []): Sample[] {
  const places = distinctPlaces([
    0,
    ...placeSegments(shaft.segments).map(({ end }) => end),
    ...stations(shaft),
    ...also,
  ]);
  const loadsAt = loadsAlong(shaft);
  const sample = (x: number, side: Side): Sample => {
    const loads = loadsAt(x, side);
    const section = { d: diameterAt(shaft.segments, x, side), bore: shaft.bore ?? 0 };
    return { ...loads, x, sigma: loads.M / tubeModulus(section) };
  };
  return places.flatMap((x, index) => {
    const start = sample(x, 'right');
    const here = [sample(x, 'left'), start];
    const next = places[index + 1];
    if (next === undefined) return here;
    const end = loadsAt(next);
    const isStraight = start.Mz === 0 && end.Mz === 0 && start.My * end.My >= 0;
    const shares = isStraight ? [] : Array.from({ length: CHORDS - 1 }, (_, chord) => (chord + 1) / CHORDS);
    // A moment that changes sign has a corner in its magnitude.
    for (const plane of ['My', 'Mz'] as const)
      if (start[plane] * end[plane] < 0) shares.push(start[plane] / (start[plane] - end[plane]));
    return [...here, ...distinctPlaces(shares).map((share) => sample(x + share * (next - x), 'left'))];
  });
}

export function profile(samples: readonly Sample[], read: (sample: Sample) => number): Point[] {
  return samples.map((sample) => [sample.x, read(sample)]);
}
