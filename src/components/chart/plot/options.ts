import { axisX, axisY, frame, gridX, gridY, type PlotOptions } from '@observablehq/plot';
import type { Display } from '../../../i18n/display.ts';
import type { Axis, Chart } from '../chart.ts';
import { numberTicks } from './ticks.ts';

export const MARGIN = { top: 10, right: 18, bottom: 24, left: 46 } as const;

export type Frame = Pick<Chart, 'x' | 'y' | 'width' | 'height'>;

export function sizeOf({ x, y, width = 400, height = 250 }: Frame): { width: number; height: number } {
  if (height !== 'equal') return { width, height };
  const span = ({ domain }: Axis): number => domain[1] - domain[0];
  const innerHeight = ((width - MARGIN.left - MARGIN.right) * span(y)) / span(x);
  return { width, height: Math.round(innerHeight + MARGIN.top + MARGIN.bottom) };
}

const scaleOf = ({ domain, log }: Axis): PlotOptions['x'] => ({
  domain,
  type: log ? 'log' : 'linear',
  axis: null,
});

/** The scales, grid and axes, which change far less often than the data and are drawn apart from them. */
export function frameOptions(chart: Frame, display: Display): PlotOptions {
  const { width, height } = sizeOf(chart);
  const xTicks = chart.x.ticks ? [] : numberTicks(chart.x, display, width / 75);
  const yTicks = chart.y.ticks ? [] : numberTicks(chart.y, display, height / 50);
  const ruler = { label: null, tickSize: 4, text: 'text' };
  const { top: marginTop, right: marginRight, bottom: marginBottom, left: marginLeft } = MARGIN;
  return {
    width,
    height,
    marginTop,
    marginRight,
    marginBottom,
    marginLeft,
    x: scaleOf(chart.x),
    y: scaleOf(chart.y),
    marks: [
      gridX(xTicks, { x: 'at' }),
      gridY(yTicks, { y: 'at' }),
      axisX(xTicks, { ...ruler, x: 'at' }),
      axisY(yTicks, { ...ruler, y: 'at' }),
      frame({ strokeOpacity: 0.35 }),
    ],
  };
}
