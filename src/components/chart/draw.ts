import { plot, type PlotOptions } from '@observablehq/plot';
import { h, type ComponentChild } from 'preact';
import { virtualDocument, type VirtualElement } from './plot/virtual-document.ts';
import type { Point } from '../../engine/interpolate.ts';

export interface Drawing {
  marks: ComponentChild[];
  /** Between engine units and the drawing's own. */
  place(point: Point): Point;
  locate(place: Point): Point;
}

const SPARE_DECIMALS = /(?<=\.\d\d)\d+/g;

function toNode(element: VirtualElement | string): ComponentChild {
  if (typeof element === 'string') return element;
  if (element.tagName === 'style') return null;
  // Plot labels its groups for screen readers in English; the chart has its own description and table.
  const attributes = Object.entries(element.attributes)
    .filter(([name]) => !name.startsWith('aria-'))
    .map(([name, value]) => [name, value.replace(SPARE_DECIMALS, '')]);
  return h(element.tagName, Object.fromEntries(attributes), element.children.map(toNode));
}

/** Draws with Plot into nodes that Preact can render at build time and patch in the browser. */
export function draw(options: PlotOptions): Drawing {
  const drawn = plot({ ...options, document: virtualDocument as unknown as Document });
  const [x, y] = [drawn.scale('x'), drawn.scale('y')];
  return {
    marks: (drawn as unknown as VirtualElement).children.map(toNode),
    place: (point) => [x?.apply(point[0]), y?.apply(point[1])],
    locate: (place) => [x?.invert?.(place[0]), y?.invert?.(place[1])],
  };
}
