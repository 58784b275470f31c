import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { createMarkdownProcessor } from '@astrojs/markdown-remark';
import remarkMath from 'remark-math';
import { parseAst } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { widgetNamed } from '../../src/catalogue/ui/widgets.ts';
import { linkProblems } from '../../src/site/build/check-links.ts';
import { messageProblems } from '../../src/site/build/check-messages.ts';
import { translationProblems } from '../../src/site/build/check-translations.ts';
import { rehypeMath, rehypeUnbrokenNumbers } from '../../src/site/build/markdown.ts';
import { readPages } from '../../src/site/build/pages.ts';

function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), 'fatigue-notebook-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

test('invalid TeX is refused, with its line', async () => {
  const { render } = await createMarkdownProcessor({
    syntaxHighlight: false,
    remarkPlugins: [remarkMath],
    rehypePlugins: [rehypeMath],
  });
  expect((await render('$\\frac{1}{2}$')).code).toContain('<mfrac>');
  await expect(render('Text.\n\n$\\frac{1}$')).rejects.toThrow(/:3: invalid TeX/);
});

test('a number in prose stays on one line with its per cent sign, and code is left alone', async () => {
  const { render } = await createMarkdownProcessor({
    syntaxHighlight: false,
    rehypePlugins: [rehypeUnbrokenNumbers],
  });
  const { code } = await render('95 % of 600 000, in 3 2009 papers: `5 %`');
  expect(code.replaceAll('\u00a0', '~')).toBe('<p>95~% of 600~000, in 3 2009 papers: <code>5 %</code></p>');
});

test('a link to no page, no anchor, no file or outside the base path is broken', () => {
  const sound = ['../', '../#part', '/course/en/', '../figure.svg', 'https://example.org/'];
  const broken = ['../nowhere/', '../#nothing', '../missing.svg', '/en/'];
  const folder = folderWith({
    'en/index.html': '<h2 id="part">Part</h2>',
    'en/figure.svg': '',
    'en/trial/index.html': [...sound, ...broken].map((link) => `<a href="${link}">a</a>`).join(''),
  });
  expect(linkProblems(folder, '/course/')).toEqual(
    broken.map((link) => `en/trial/index.html: broken link ${link}`),
  );
});

const WIDGET = '<Widget name="sn-life" />';

test.each([
  ['the same in both languages', { en: WIDGET, es: WIDGET }, /^$/],
  ['in one language', { en: '' }, /trial\.mdx has no "es" translation/],
  ['with a widget left out', { en: WIDGET, es: '' }, /es.trial\.mdx lacks <Widget name="sn-life"/],
  ['with an anchor left out', { en: '## Part', es: '## Parte [#part]' }, /en.trial\.mdx lacks \[#part\]/],
])('a lesson %s', (_, bodies, wording) => {
  const files = Object.entries(bodies).map(([language, body]) => [
    `lessons/${language}/trial.mdx`,
    `---\ntitle: Trial\n---\n\n${body}\n`,
  ]);
  expect(translationProblems(readPages(folderWith(Object.fromEntries(files)))).join()).toMatch(wording);
});

test.each([
  ["{ en: 'At {x}.', es: 'En {x}.' }", /^$/],
  ["{ en: 'Link copied.' }", /"Link copied\." has no "es" wording/],
  ["{ en: 'At {x}.', es: 'En {y}.' }", /different placeholders/],
])('the message %s', (message, wording) => {
  expect(messageProblems(parseAst(`const words = ${message};`)).join()).toMatch(wording);
});

test('an unknown widget is refused, with the names that there are', () => {
  expect(() => widgetNamed('nothing')).toThrow(/Unknown widget "nothing".*sn-life/);
});
