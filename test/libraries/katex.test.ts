import { globSync, readFileSync } from 'node:fs';
import katex from 'katex';
import { expect, test } from 'vitest';
import { INERT_CLASSES, slim } from '../../src/components/equation/slim.ts';
import { mathmlProblems } from '../../src/site/build/check-mathml.ts';
import { typeset } from '../../src/components/equation/typeset.ts';
import { slotMarker } from '../../src/sheet/equation.ts';
import { withoutUnusedMetrics } from '../../src/site/build/slim-katex.ts';

// What the site assumes of KaTeX's output. Each test names the file to mend if an upgrade fails it.

test.each([
  ['beside a unit', String.raw`#\,\text{MPa} + #\text{ mm}`],
  ['beside another', '#\\ #'],
  ['in a fraction and a power', String.raw`\frac{#}{2^{#}}`],
  ['under a root and in colour', String.raw`\sqrt{#} \cdot \htmlClass{tone-blue}{#}`],
])('typeset.ts: a slot %s is an element of its own, seen and in MathML', (_, template) => {
  let used = 0;
  const html = typeset(
    template.replaceAll('#', () => slotMarker(used++)),
    ['12.5', '7'],
  );
  const slots = [...html.matchAll(/<(\w+)[^<>]* data-slot="(\d)">([^<]*)<\//g)].map(
    ([, tag, slot, text]) => `${tag === 'span' ? 'seen' : 'mathml'} ${slot} ${text}`,
  );
  expect(slots.toSorted()).toEqual(['mathml 0 12.5', 'mathml 1 7', 'seen 0 12.5', 'seen 1 7']);
  expect(html).not.toMatch(/SLOT|<annotation/);
});

test('write-slot.ts and the style sheets: the wrappers keep their class names', () => {
  expect(katex.renderToString('x', { displayMode: true })).toMatch(
    /^<span class="katex-display"><span class="katex"><span class="katex-mathml"><math/,
  );
});

test('page.css, Head.astro and offline-copy.ts: the fonts keep their names, and each comes as WOFF2', () => {
  const faces = readFileSync('node_modules/katex/dist/katex.min.css', 'utf8').match(/@font-face\{[^}]*\}/g);
  expect(faces.filter((face) => !face.includes('.woff2'))).toEqual([]);
  expect(faces.join('\n')).toMatch(/font-family:"?KaTeX_Main\b.*KaTeX_Main-Regular\.woff2/);
  expect(faces.join('\n')).toMatch(/font-family:"?KaTeX_Math\b.*KaTeX_Math-Italic\.woff2/);
});

test('slim.ts: the style sheet reads none of the classes that are dropped', () => {
  const classes = readFileSync('node_modules/katex/dist/katex.css', 'utf8').match(/(?<=\.)[a-z][\w-]*/g);
  expect(classes).toContain('vlist');
  expect(classes.filter((name) => INERT_CLASSES.test(name))).toEqual([]);
});

test.each([String.raw`\sigma_{\max}`, String.raw`σ_{\min}'`, String.raw`K_{f,\max} + \max(a_{\min,M}; b)`])(
  'subscripts.ts: %s gives valid MathML',
  (tex) => expect(mathmlProblems(typeset(tex))).toEqual([]),
);

test('check-mathml.ts finds what KaTeX makes of an operator in a subscript', () => {
  expect(mathmlProblems(katex.renderToString(String.raw`\sigma_{\max}`)).join()).toContain(
    '<msub> has 3 children',
  );
});

test('slim.ts: a lone subscript or exponent becomes one element, shifted as KaTeX had it', () => {
  const shifts = [
    ...typeset('S_{ut} + d^{3}').matchAll(/class="lone-script" style="vertical-align:([-.\d]+)em/g),
  ];
  // TeX lowers a subscript by 0.15 em and raises an exponent by 0.413 em, and scripts are 0.7 em high.
  expect(shifts.map(([, shift]) => (0.7 * shift).toFixed(3))).toEqual(['-0.150', '0.413']);
});

test('slim-katex.ts: just the unused fonts go, and no source asks for one', () => {
  const slimmed = withoutUnusedMetrics(readFileSync('node_modules/katex/dist/katex.mjs', 'utf8'));
  expect(slimmed.match(/(?<=^ {2}")\w+-\w+(?=": \{$)/gm).join(' ')).toBe(
    'AMS-Regular Main-Italic Main-Regular Math-Italic Size1-Regular Size2-Regular Size3-Regular Size4-Regular',
  );
  const asks = /\\(?:math(?:bf|cal|frak|scr|sf|tt)|text(?:bf|sf|tt)|boldsymbol|bm)\b/;
  expect(globSync('src/**/*.{ts,tsx}').filter((file) => asks.test(readFileSync(file, 'utf8')))).toEqual([]);
});

test('slim.ts: the commonest lengths leave the markup, and page.css gives each back', () => {
  const tex = String.raw`a = \frac{b + c}{d}\,e`;
  const lengthsIn = (html, name) =>
    [...html.matchAll(new RegExp(`class="${name}" style="[\\w-]+:([\\d.]+em)`, 'g'))].map(
      ([, length]) => length,
    );
  const original = katex.renderToString(tex, { displayMode: true });
  const css = readFileSync('src/site/styles/page.css', 'utf8');
  const lengthOf = (name) => new RegExp(`\\.${name} \\{\\s*[\\w-]+: ([\\d.]+em)`).exec(css)[1];
  const slimmed = slim(original);
  const restored = (names) =>
    [...slimmed.matchAll(new RegExp(`class="(${names})"`, 'g'))].map(([, name]) => lengthOf(name));
  expect(slimmed).not.toMatch(/mspace|(?:pstrut|frac-line)" style/);
  expect(restored('mu\\d')).toEqual(lengthsIn(original, 'mspace'));
  expect(restored('pstrut')).toEqual(lengthsIn(original, 'pstrut'));
  expect(restored('frac-line')).toEqual(lengthsIn(original, 'frac-line'));
});
