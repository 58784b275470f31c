import { createMarkdownProcessor } from '@astrojs/markdown-remark';
import remarkMath from 'remark-math';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { markDecimals } from '../../src/components/page/render.ts';
import { texWithDecimalMark } from '../../src/i18n/decimals.ts';
import { defaultDisplay } from '../../src/i18n/display.ts';
import { message, say, verbatim } from '../../src/i18n/say.ts';
import { rehypeDecimals, rehypeMath } from '../../src/site/build/markdown.ts';

const SPANISH = defaultDisplay('es');
const wording = (text) => ({ en: text, es: text });
const textOf = (html) => html.replace(/<[^>]*>/g, '');
/** What the settings menu rewrites when the reader changes the mark. */
const markedIn = (html) => [...html.matchAll(/data-decimal[^>]*>([^<]*)/g)].map(([, text]) => text);

const processor = await createMarkdownProcessor({
  syntaxHighlight: false,
  remarkPlugins: [remarkMath],
  rehypePlugins: [rehypeMath, rehypeDecimals],
});
const lesson = async (markdown) =>
  (await processor.render(markdown, { fileURL: new URL('file:///content/lessons/es/bolts.md') })).code;

test.each([
  ['from 0.5 to 12.75.', 'from 0.5 to 12.75.', 'from 0,5 to 12,75.', ['0,5', '12,75']],
  ['class 8..8 or 10..9.', 'class 8.8 or 10.9.', 'class 8.8 or 10.9.', []],
  ['8..8 at 8.8 kN', '8.8 at 8.8 kN', '8.8 at 8,8 kN', ['8,8']],
  ['AWS D1.1 and B106.1M', 'AWS D1.1 and B106.1M', 'AWS D1.1 and B106.1M', []],
  ['clause 4.2.10 allows 1.5', 'clause 4.2.10 allows 1.5', 'clause 4.2.10 allows 1,5', ['1,5']],
  ['Rp0.2 of Ø12.5', 'Rp0.2 of Ø12.5', 'Rp0,2 of Ø12,5', ['0,2', '12,5']],
])(
  '"%s" reads the same in wording, YAML, a lesson and built HTML',
  async (written, point, comma, numbers) => {
    expect(say(wording(written), defaultDisplay('en'))).toBe(point);
    expect(say(parse(`{ en: ${written}, es: ${written} }`), SPANISH)).toBe(comma);
    const unfinished = say(wording(written), { ...SPANISH, decimal: '.', isMarkedLater: true });
    for (const html of [await lesson(written), markDecimals(`<span>${unfinished}</span>`, 'es')]) {
      expect(textOf(html)).toBe(comma);
      expect(markedIn(html)).toEqual(numbers);
    }
  },
);

test('TeX follows the same rule', async () => {
  const tex = String.raw`S_{8..8}\le0.9\text{ by D1.1}`;
  expect(texWithDecimalMark(tex, ',')).toBe(String.raw`S_{8.8}\le0{,}9\text{ by D1.1}`);
  expect(texWithDecimalMark(tex, '.')).toBe(String.raw`S_{8.8}\le0.9\text{ by D1.1}`);
  const html = await lesson(`$${tex}$`);
  // Once in the MathML and once in what is seen.
  expect(textOf(html).match(/\d[.,]+\d/g)).toEqual(['8.8', '0,9', '1.1', '8.8', '0,9', '1.1']);
  expect(markedIn(html)).toEqual(['0,9', '0,9']);
});

test('what a user typed keeps its points', () => {
  const typed = 'Tarea 2.1 {n} run 1..5.csv';
  expect(say(message(wording('{name}: 0.5'), { name: typed, n: 1 }), SPANISH)).toBe(`${typed}: 0,5`);
  expect(say(verbatim(typed), SPANISH)).toBe(typed);
});
