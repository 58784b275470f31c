import { afterAll, afterEach, beforeAll, expect, inject } from 'vitest';
import { launchBrowser } from '../../scripts/support/browser.ts';

export { showAll, wakeAll } from '../../scripts/support/wake.ts';

export const PHONE = { viewport: { width: 390, height: 844 } };

/**
 * Gives `open(route, contextOptions)`: a page in a fresh profile. Any console error or page error fails the test.
 * `open.shared(route)` is one visit for all of a file's tests that each use another widget of that page.
 */
export function withBrowser(flags = []) {
  let browser;
  let errors = [];
  const shared = new Map();
  beforeAll(async () => {
    browser = await launchBrowser(flags);
  });
  afterEach(async () => {
    const kept = new Set([...shared.values()].map((page) => page.context()));
    await Promise.all(browser.contexts().map((context) => kept.has(context) || context.close()));
    const seen = errors;
    errors = [];
    expect(seen).toEqual([]);
  });
  afterAll(() => browser?.close());

  async function open(route, { beforeLoad, ...options } = {}) {
    const context = await browser.newContext({
      baseURL: inject('siteUrl'),
      viewport: { width: 1440, height: 900 },
      locale: 'en-GB',
      serviceWorkers: 'block',
      ...options,
    });
    context.setDefaultTimeout(inject('patience'));
    context.on('console', (entry) => entry.type() === 'error' && errors.push(entry.text()));
    context.on('weberror', (event) => errors.push(event.error().message));
    const page = await context.newPage();
    await beforeLoad?.(page);
    await page.goto(route);
    return page;
  }

  open.shared = async (route) => {
    if (!shared.has(route)) shared.set(route, await open(route));
    return shared.get(route);
  };
  return open;
}

/** Scrolls to a widget, waits until it is live, and gives the handles that tests need. */
export async function liveWidget(page, name) {
  const root = page.locator(`[data-widget="${name}"]`);
  await root.scrollIntoViewIfNeeded();
  await root.and(page.locator('[data-live]')).waitFor();
  const control = (id) => root.locator(`[data-control="${id}"]`);
  const step = (id) => root.locator(`[data-step="${id}"]`);
  return {
    root,
    control,
    step,
    field: (id) => control(id).locator('input[type=text]'),
    slider: (id) => control(id).locator('input[type=range]'),
    /** The result as it is drawn, without spaces: `=236.1MPa`. */
    result: async (id) =>
      (await step(id).locator('.result .katex-html').textContent()).replace(/[\s\u200b]/g, ''),
    /** The numbers substituted into the equation, as drawn, in reading order. */
    substituted: (id) =>
      step(id)
        .locator('.substituted .katex-html [data-slot]')
        .evaluateAll((slots) =>
          slots
            .sort((first, second) => first.dataset.slot - second.dataset.slot)
            .map((slot) => slot.textContent),
        ),
  };
}

export async function chooseSetting(page, name, value) {
  await page.locator('[popovertarget=settings]').click();
  await page.locator(`#settings select[name=${name}]`).selectOption(value);
  await page.keyboard.press('Escape');
}
