import { resolve } from 'node:path';
import { h } from 'preact';
import { renderToString } from 'preact-render-to-string';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { draw } from '../../src/components/chart/draw.ts';
import { frameOptions } from '../../src/components/chart/plot/options.ts';
import { Series } from '../../src/components/chart/Series.tsx';
import { defaultDisplay } from '../../src/i18n/display.ts';
import { slimPlot } from '../../src/site/build/slim-plot.ts';

// What the site assumes of Observable Plot. Each test names the file to mend if an upgrade fails it.

// Inside its margins the drawing runs from 46 to 346 across, and from 210 up to 10.
const CHART = {
  width: 364,
  height: 234,
  x: { kind: 'number', domain: [1, 1000], log: true },
  y: { kind: 'number', domain: [0, 2] },
  areas: [
    {
      tone: 'green',
      points: [
        [1, 0],
        [10, 1],
        [100, 0],
      ],
    },
  ],
  bars: [{ tone: 'red', x: [10, 100], y: [0, 0.5] }],
  lines: [
    {
      tone: 'blue',
      dash: 'dashed',
      points: [
        [1, 2],
        [1000, 1],
      ],
    },
  ],
};
const SPANISH = defaultDisplay('es');
const svgOf = ({ marks }) => renderToString(h('svg', null, marks));

test('virtual-document.ts: Plot draws the axes into the stand-in for the DOM, and gives their scales', () => {
  const frame = draw(frameOptions(CHART, SPANISH));
  expect(frame.place([10, 1]).map(Math.round)).toEqual([146, 110]);
  expect(frame.locate([246, 10]).map(Math.round)).toEqual([100, 2]);
  expect(svgOf(frame)).toMatch(/<text[^>]*translate\(46,60\)[^>]*>1,5</);
  expect(svgOf(frame)).not.toMatch(/<style|aria-/);
});

test('Series.tsx: every kind of series lies on those scales, with a gap where a scale has no place', () => {
  const { place } = draw(frameOptions(CHART, SPANISH));
  const drawn = (series) => renderToString(h(Series, { ...series, place }));
  expect(drawn(CHART)).toMatch(/<path d="M46,210L146,110L246,210" fill="var\(--tone-green/);
  expect(drawn(CHART)).toMatch(
    /<rect x="146.00" y="160.00" width="100.00" height="50.00" fill="var\(--tone-red/,
  );
  expect(drawn(CHART)).toMatch(
    /<path d="M46,10L346,110" stroke="var\(--tone-blue[^>]*stroke-dasharray="7 4"/,
  );
  const points = [1, 10, 0, Infinity, 100, 1000].map((x) => [x, 1]);
  expect(drawn({ lines: [{ tone: 'red', points }] })).toContain('d="M46,110L146,110M246,110L346,110"');
});

test('slim-plot.ts: each part of D3 that it names is left out, and Plot draws the same without them', async () => {
  const plugin = slimPlot();
  const leftOut = new Set();
  function load(id) {
    const standIn = plugin.load(id);
    if (standIn) leftOut.add(/node_modules\/(d3-[\w-]+)\/(?!.*node_modules)/.exec(id)[1]);
    return standIn;
  }
  const entry = {
    draw: resolve('src/components/chart/draw.ts'),
    options: resolve('src/components/chart/plot/options.ts'),
  };
  const source = Object.values(entry)
    .map((path) => `export * from ${JSON.stringify(path)};`)
    .join('');
  const both = {
    name: 'both',
    resolveId: (id) => (id.endsWith('both.js') ? '\0both' : undefined),
    load: (id) => (id === '\0both' ? source : undefined),
  };
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [both, { ...plugin, load }],
    build: { write: false, minify: false, lib: { entry: 'both.js', name: 'slim', formats: ['iife'] } },
  });
  expect([...leftOut].toSorted()).toEqual([
    'd3-axis',
    'd3-geo',
    'd3-scale-chromatic',
    'd3-shape',
    'd3-time-format',
  ]);
  const slim = new Function(`${output[0].code}; return slim;`)();
  expect(svgOf(slim.draw(slim.frameOptions(CHART, SPANISH)))).toBe(svgOf(draw(frameOptions(CHART, SPANISH))));
});
