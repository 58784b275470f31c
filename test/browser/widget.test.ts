import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { evaluate } from '../../src/index.ts';
import { chooseSetting, liveWidget, PHONE, withBrowser } from '../support/browser.ts';
import { typeset } from '../../src/components/equation/typeset.ts';

const open = withBrowser();
const LESSON = 'en/sn-diagram/';
const lifeAt = (inputs, method) => evaluate('specimen-life', inputs, method).values.N;
const threeFigures = (value) => Number(value.toPrecision(3));

async function openLife(route = LESSON, options = {}) {
  const page = await open(route, options);
  return { page, widget: await liveWidget(page, 'sn-life') };
}

/** The life at which the chart's point stands, read off the drawn ticks as a student would. */
async function lifeOnChart({ root }) {
  const middle = async (locator) => locator.boundingBox().then(({ x, width }) => x + width / 2);
  const [point, low, high] = await Promise.all(
    [
      root.locator('.handle-halo'),
      root.getByText('10³', { exact: true }),
      root.getByText('10⁶', { exact: true }),
    ].map(middle),
  );
  return 10 ** (3 + (3 * (point - low)) / (high - low));
}

async function expectStress(widget, stress) {
  await expect.poll(() => widget.result('N')).toBe(`=${threeFigures(lifeAt({ stress }))}cycles`);
  expect((await widget.substituted('N'))[0]).toBe(String(stress));
  await expect
    .poll(() => widget.step('N').locator('.substituted math').textContent())
    .toContain(String(stress));
  expect(await widget.field('stress').inputValue()).toBe(String(stress));
  expect((await lifeOnChart(widget)) / lifeAt({ stress })).toBeCloseTo(1, 1);
}

describe('the equation, result and chart move together', () => {
  test('by slider, by typing, by dragging the point and by arrow keys', async () => {
    const { page, widget } = await openLife();
    await widget.slider('stress').fill('460');
    await expectStress(widget, 460);
    await widget.field('stress').fill('385.5');
    await expectStress(widget, 385.5);

    await widget.field('stress').fill('420');
    await expectStress(widget, 420);
    const handle = widget.root.locator('.handle');
    await handle.hover();
    const { x, y } = await handle.boundingBox();
    await page.mouse.down();
    await page.mouse.move(x, y - 10, { steps: 3 });
    await page.mouse.up();
    const dragged = Number(await widget.field('stress').inputValue());
    expect(dragged).toBeGreaterThan(440);
    await expectStress(widget, dragged);
    await handle.press('ArrowDown');
    await expect.poll(async () => Number(await widget.field('stress').inputValue())).toBeLessThan(dragged);
    await expectStress(widget, Number(await widget.field('stress').inputValue()));
  });

  test('by touch, without scrolling the page', async () => {
    const { page, widget } = await openLife(LESSON, { ...PHONE, hasTouch: true, isMobile: true });
    await widget.root.locator('.handle').scrollIntoViewIfNeeded();
    const { x, y, width } = await widget.root.locator('.handle').boundingBox();
    const scrolled = await page.evaluate(() => scrollY);
    const session = await page.context().newCDPSession(page);
    const touch = (type, rise) =>
      session.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: type === 'touchEnd' ? [] : [{ x: x + width / 2, y: y + width / 2 - rise }],
      });
    await touch('touchStart', 0);
    for (const rise of [10, 20, 30, 35]) await touch('touchMove', rise);
    await touch('touchEnd');
    await expect.poll(async () => Number(await widget.field('stress').inputValue())).toBeGreaterThan(520);
    expect(await page.evaluate(() => scrollY)).toBe(scrolled);
  });
});

test('bad entries are explained where they are made, and nothing is lost or blank', async () => {
  const { widget } = await openLife();
  const message = (id) => widget.control(id).locator('.problem').textContent();
  for (const [entry, wording] of [
    ['abc', 'does not read as one number'],
    ['12 mm', 'a length, where a stress is asked'],
    ['9000', 'between 50'],
    ['1,200', 'Do you mean 1200 or 1.2?'],
  ]) {
    await widget.field('Sut').fill(entry);
    await expect.poll(() => message('Sut')).toContain(wording);
    expect(await widget.field('Sut').inputValue()).toBe(entry);
    expect(await widget.root.locator('.chart-data path').count()).toBeGreaterThan(1);
    expect(await widget.root.innerHTML()).not.toContain('NaN');
  }
  await widget.root.getByRole('button', { name: '1200' }).click();
  await expect.poll(() => widget.result('SePrime')).toBe('=600MPa');
  await widget.field('stress').fill('1100');
  await expect.poll(() => widget.step('N').textContent()).toContain('under 1000 cycles');
  await widget.field('Sut').fill('?');
  await widget.root.getByRole('button', { name: 'Reset' }).click();
  await expectStress(widget, 420);
  expect(await widget.field('Sut').inputValue()).toBe('690');
});

test('settings change widgets and prose, are remembered, and leave a fixed method alone', async () => {
  const { page, widget } = await openLife();
  await chooseSetting(page, 'method', 'norton');
  await chooseSetting(page, 'units', 'us');
  await chooseSetting(page, 'decimal', ',');
  await page.reload();
  await liveWidget(page, 'sn-life');
  await expect.poll(() => widget.result('f')).toBe('=0,9');
  expect(await widget.result('SePrime')).toBe('=50,04kpsi');
  expect(await widget.step('SePrime').locator('.katex-html').first().textContent()).toContain('101,5');
  const prose = page.locator('p', { hasText: 'Shigley takes' });
  await prose.scrollIntoViewIfNeeded();
  await expect.poll(() => prose.innerText()).toMatch(/takes 0,9 for steels below 70,1\skpsi/s);
  const example = await liveWidget(page, 'specimen-example');
  await expect.poll(() => example.result('a')).toBe('=133,1kpsi');
  await example.root.getByRole('checkbox').uncheck();
  await expect.poll(() => example.result('f')).toMatch(/^=0,858/);
  expect(await page.evaluate(() => localStorage.getItem('fatigue-notebook:settings'))).toBe(
    '{"version":1,"method":"norton","units":"us","decimal":","}',
  );
});

test.each([
  ['es-MX', 'es', '0.8436'],
  ['es-ES', 'es', '0,8436'],
  ['de-DE', 'en', '0,8436'],
  ['en-US', 'en', '0.8436'],
])('a browser set to %s is taken to /%s/ and shown %s', async (locale, language, fraction) => {
  const page = await open('', { locale });
  await page.waitForURL(`**/${language}/`);
  const widget = await liveWidget(page, 'first-look');
  await expect.poll(() => widget.substituted('Sm')).toContain(fraction);
});

test('a copied link opens the same numbers under the same method elsewhere', async () => {
  const { page, widget } = await openLife(LESSON, { permissions: ['clipboard-read', 'clipboard-write'] });
  await chooseSetting(page, 'method', 'norton');
  await widget.field('stress').fill('500');
  await widget.root.getByRole('button', { name: 'Copy link' }).click();
  await widget.root.getByText('Link copied.').waitFor();
  const { widget: shared } = await openLife(await page.evaluate(() => navigator.clipboard.readText()));
  await expect
    .poll(() => shared.result('N'))
    .toBe(`=${threeFigures(lifeAt({ stress: 500 }, 'norton'))}cycles`);
});

test('what is typed while the script is still on its way is kept', async () => {
  const { promise: typed, resolve } = Promise.withResolvers();
  const page = await open(LESSON, {
    beforeLoad: (blank) => blank.route('**/hydrate*.js', (route) => typed.then(() => route.continue())),
  });
  await page.locator('#widget-sn-life-stress').fill('460');
  resolve();
  await expectStress(await liveWidget(page, 'sn-life'), 460);
});

test('a changed result is announced once, after the changes stop', async () => {
  const { page, widget } = await openLife(LESSON, { beforeLoad: (blank) => blank.clock.install() });
  const status = widget.root.locator('.headline [role=status]');
  expect(await status.textContent()).toBe('');
  await status.evaluate((element) => {
    window.announced = [];
    new MutationObserver(() => window.announced.push(element.textContent)).observe(element, {
      childList: true,
      characterData: true,
      subtree: true,
    });
  });
  await page.clock.pauseAt('2100-01-01');
  for (const value of [430, 440, 450, 460]) {
    await widget.slider('stress').fill(String(value));
    await page.clock.runFor(300);
  }
  await page.clock.resume();
  await expect
    .poll(() => page.evaluate(() => window.announced.map((text) => text.replace(/\s/g, ''))))
    .toEqual([`Life:${threeFigures(lifeAt({ stress: 460 }))}cycles.`]);
});

test('a chart has a table that follows it', async () => {
  const widget = await liveWidget(await open.shared(LESSON), 'sn-life');
  await widget.root.getByText('Chart values as a table').click();
  await widget.field('stress').fill('460');
  await expect
    .poll(() => widget.root.getByRole('row', { name: 'Applied stress' }).textContent())
    .toContain('460');
});

test('subscripts are smaller than their symbols, in prose and in widgets', async () => {
  const page = await open.shared(LESSON);
  for (const scope of ['.lesson-part > p', '.equation']) {
    const ratio = await page
      .locator(`${scope} .katex-html :is(.msupsub .mord, .lone-script)`)
      .first()
      .evaluate((script) => {
        const size = (element) => parseFloat(getComputedStyle(element).fontSize);
        return size(script) / size(script.closest('.katex'));
      });
    expect(ratio).toBeCloseTo(0.7, 1);
  }
});

test('a slimmed equation draws each character where KaTeX would', async () => {
  const page = await open.shared(LESSON);
  const tex = String.raw`S_e' = \left(\frac{σ_{a,n}}{S_{ut}^{2}}\right)^{1/b} + \sqrt{K_f\,d^{3}} - \log x_1`;
  const [full, slimmed] = await page.evaluate(
    (versions) =>
      versions.map((html) => {
        const box = document.body.appendChild(
          Object.assign(document.createElement('div'), { innerHTML: html }),
        );
        box.style.cssText = 'position: fixed; top: 0; font-size: 40px; white-space: nowrap';
        const walker = document.createTreeWalker(box.querySelector('.katex-html'), NodeFilter.SHOW_TEXT);
        const places = [];
        for (let text; (text = walker.nextNode());)
          for (const { index } of text.data.matchAll(/[^\u200b]/g)) {
            const range = new Range();
            range.setStart(text, index);
            range.setEnd(text, index + 1);
            places.push(range.getBoundingClientRect().left, range.getBoundingClientRect().bottom);
          }
        box.remove();
        return places;
      }),
    [katex.renderToString(`\\displaystyle ${tex}`), typeset(tex)],
  );
  expect(slimmed).toHaveLength(full.length);
  expect(Math.max(...full.map((place, index) => Math.abs(place - slimmed[index])))).toBeLessThan(2);
});

test('the contents stay in reach, say where the reader is, and mark solved exercises', async () => {
  const attempt = {
    exerciseVersion: 1,
    seed: 1,
    units: 'si',
    givens: {},
    work: { answers: {}, checked: {}, attempts: {}, hints: {}, sawSolution: false },
  };
  const solved = JSON.stringify({ version: 1, updated: 1, best: 1, attempt });
  const page = await open(`${LESSON}#mistakes`, {
    ...PHONE,
    beforeLoad: (blank) =>
      blank.addInitScript(
        (record) => localStorage.setItem('fatigue-notebook:progress:median-line', record),
        solved,
      ),
  });
  await page.getByRole('button', { name: /^Contents \d/ }).click();
  const contents = page.locator('#lesson-parts');
  expect(await contents.locator('[aria-current]').textContent()).toBe('Usual mistakes');
  await expect.poll(() => contents.locator('.tag:visible').count()).toBe(1);
  await contents.locator('li li:has(.tag:visible) a').click();
  const top = () =>
    page.locator('#exercise-median-line').evaluate((card) => card.getBoundingClientRect().top);
  await expect.poll(top).toBeLessThan(200);
  expect(await top()).toBeGreaterThan(0);
  expect(await contents.isVisible()).toBe(false);
});

describe('a widget that does only the work in view', () => {
  test('shows the last value in steps that were out of view during a drag', async () => {
    const { page, widget } = await openLife(LESSON, { viewport: { width: 390, height: 400 } });
    await widget.slider('stress').evaluate((slider) => slider.scrollIntoView({ block: 'end' }));
    expect((await widget.step('N').boundingBox()).y).toBeGreaterThan(400);
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
    await widget.slider('stress').evaluate(async (slider) => {
      for (const stress of [440, 450, 460]) {
        slider.value = String(stress);
        slider.dispatchEvent(new Event('input', { bubbles: true }));
        await new Promise(requestAnimationFrame);
      }
    });
    await expect
      .poll(async () => Number(await widget.step('N').getAttribute('data-value')))
      .toBeCloseTo(lifeAt({ stress: 460 }), 3);
  });

  test('gives screen readers a formula that changed in mid-drag', async () => {
    const widget = await liveWidget(await open('en/static-failure/'), 'principal-planes');
    await widget.step('thetaP').scrollIntoViewIfNeeded();
    await widget.slider('sigmaY').evaluate(async (slider) => {
      for (const sigmaY of [100, 110, 130, 140]) {
        slider.value = String(sigmaY);
        slider.dispatchEvent(new Event('input', { bubbles: true }));
        await new Promise(requestAnimationFrame);
      }
    });
    const spoken = widget.step('thetaP').locator('.substituted .katex-mathml:not([hidden]) math');
    await expect.poll(() => spoken.textContent()).toMatch(/120−140\+90/);
  });
});
