import { expect, inject, test } from 'vitest';
import { violations } from '../support/axe.ts';
import { liveWidget, wakeAll, withBrowser } from '../support/browser.ts';

const open = withBrowser();

test('the settings open, change and close by keyboard', async () => {
  const page = await open('en/');
  await page.getByRole('button', { name: 'Method and units' }).press('Enter');
  expect(await violations(page)).toEqual([]);
  for (const key of ['Tab', 'Tab', 'ArrowDown', 'Escape']) await page.keyboard.press(key);
  expect(await page.locator('html').getAttribute('data-units')).toBe('us');
  expect(await page.locator('#settings').isVisible()).toBe(false);
});

test('nothing moves by itself for a reader who asks for reduced motion', async () => {
  const beforeLoad = (blank) => blank.clock.install();
  const page = await open('en/cyclic-loading/', { reducedMotion: 'reduce', beforeLoad });
  await wakeAll(page);
  await page.locator('main').evaluate((main) => {
    new MutationObserver(() => window.changes++).observe(main, { attributes: true, subtree: true });
  });
  async function changesInTwoSeconds() {
    await page.evaluate(() => (window.changes = document.getAnimations().length));
    await page.clock.runFor(2000);
    return page.evaluate(() => window.changes);
  }
  await expect.poll(changesInTwoSeconds).toBe(0);
});

test('a chosen theme is remembered', async () => {
  const page = await open('en/', { colorScheme: 'light' });
  const select = page.locator('header').getByRole('combobox', { name: 'Select theme' });
  await select.selectOption('dark');
  await page.reload();
  expect([await page.locator('html').getAttribute('data-theme'), await select.inputValue()]).toEqual([
    'dark',
    'dark',
  ]);
  expect(await violations(page)).toEqual([]);
});

test('search is fetched when it is opened, and finds a lesson', async () => {
  const page = await open('es/');
  await page.getByRole('button', { name: 'Buscar' }).click();
  await page.locator('site-search input:focus').fill('Basquin');
  await expect
    .poll(() => page.locator('.pagefind-ui__result-link').allTextContents())
    .toContain('El diagrama S-N');
  await page.locator('site-search input').fill('Goodman');
  const excerpts = page.locator('.pagefind-ui__result-excerpt');
  await excerpts.filter({ hasText: 'Goodman' }).first().waitFor();
  expect((await excerpts.allTextContents()).join()).not.toMatch(/[_\\]/);
});

test('every group of the sidebar is on the first screen, and a message links to the lesson that it names', async () => {
  const page = await open('es/', { viewport: { width: 1366, height: 768 } });
  const last = await page.locator('#starlight__sidebar summary', { hasText: 'Para docentes' }).boundingBox();
  expect(last.y + last.height).toBeLessThan(768);

  const { root, field } = await liveWidget(page, 'first-look');
  await field('stress').fill('650');
  const link = root.getByRole('link', { name: 'lección 13' });
  expect(await link.getAttribute('href')).toBe('/es/strain-life/');
  expect(await root.locator('.problem', { hasText: '650' }).textContent()).toMatch(
    /vida \(lección 13\) trata/,
  );
});

test('an unknown address gets the page that leads back to the course', async () => {
  const response = await fetch(`${inject('siteUrl')}en/no-such-page/`);
  expect(response.status).toBe(404);
  expect(await response.text()).toContain('Open the course in English');
});
