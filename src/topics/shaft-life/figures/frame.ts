import { clamp } from '../../../engine/numeric.ts';
import { diameterAt, shaftLength, type Segment } from '../../../engine/shaft/geometry.ts';
import { hundredths } from '../../../components/drawing/round.ts';

export const MARGIN = 24;
export const LINE_HEIGHT = 16;
const LETTER_WIDTH = 7;

/** From millimetres to drawing units. Diameters have a scale of their own, so that a slender shaft shows its steps. */
export interface Frame {
  width: number;
  perLength: number;
  perDiameter: number;
  /** Half the height of the thickest segment. */
  half: number;
  across(x: number): number;
  radiusAt(x: number): number;
}

export function frameOf(segments: readonly Segment[], width: number): Frame {
  const perLength = (width - 2 * MARGIN) / shaftLength(segments);
  const thickest = Math.max(...segments.map(({ diameter }) => diameter));
  const perDiameter = clamp(thickest * perLength, [40, 84]) / thickest;
  return {
    width,
    perLength,
    perDiameter,
    half: (thickest * perDiameter) / 2,
    across: (x) => hundredths(clamp(MARGIN + x * perLength, [6, width - 6])),
    radiusAt: (x) => hundredths((diameterAt(segments, x) * perDiameter) / 2),
  };
}

export interface Laned {
  /** The middle of the text, moved if need be to keep it inside the drawing. */
  middle: number;
  lane: number;
}

/** Gives each label the first lane in which it touches no other. */
export function inLanes<Label extends { at: number; letters: number }>(
  labels: readonly Label[],
  width: number,
): (Label & Laned)[] {
  const ends: number[] = [];
  return labels
    .toSorted((first, second) => first.at - second.at)
    .map((label) => {
      const half = (label.letters * LETTER_WIDTH) / 2 + 2;
      const middle = clamp(label.at, [half, width - half]);
      const free = ends.findIndex((end) => end <= middle - half);
      const lane = free < 0 ? ends.length : free;
      ends[lane] = middle + half;
      return { ...label, middle, lane };
    });
}

export function laneHeight(labels: readonly Laned[]): number {
  return LINE_HEIGHT * Math.max(0, ...labels.map(({ lane }) => lane + 1));
}
