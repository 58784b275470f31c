import type { PlotOptions } from '@observablehq/plot';
import { h } from 'preact';
import { draw as drawInPlace, type Drawing } from '../../src/components/chart/draw.ts';

let calls = 0;

/** A new key makes the axes anew, where the site patches them. */
export function draw(options: PlotOptions): Drawing {
  const drawing = drawInPlace(options);
  return { ...drawing, marks: [h('g', { key: calls++ }, drawing.marks)] };
}
