import { describe, expect, test } from 'vitest';
import { liveWidget, PHONE, withBrowser } from '../support/browser.ts';

const open = withBrowser();
const LESSON = 'en/sn-diagram/';
const SOME_WORDS = /\b[a-z]+(?: [a-z]+){3}/;
const LAST_PARAGRAPH = '.lesson-part > p:not([hidden]) >> nth=-1';

test('a part of a lesson that is passed over is still reached by an anchor, a search and paper', async () => {
  const page = await open(LESSON);
  const last = page.locator(LAST_PARAGRAPH);
  const isDrawn = () => last.evaluate((block) => block.checkVisibility({ contentVisibilityAuto: true }));
  await expect.poll(isDrawn).toBe(false);
  const words = (await last.textContent()).match(SOME_WORDS)[0];
  await page.emulateMedia({ media: 'print' });
  await expect.poll(isDrawn).toBe(true);
  await page.emulateMedia({ media: 'screen' });
  expect(await page.evaluate((text) => window.find(text), words)).toBe(true);

  const exercise = page.locator('[id^=exercise-]:has(.card-title)').last();
  await page.goto(`${page.url()}#${await exercise.getAttribute('id')}`);
  await expect.poll(async () => (await exercise.boundingBox()).y).toSatisfy((y) => y > 0 && y < 150);
});

describe('with a screen reader running', () => {
  const openAloud = withBrowser(['--force-renderer-accessibility']);

  test('the end of a lesson is heard from its top', async () => {
    const page = await openAloud(LESSON);
    await page.locator('[data-laid-out]').waitFor();
    const [words] = (await page.locator(LAST_PARAGRAPH).textContent()).match(SOME_WORDS);
    const session = await page.context().newCDPSession(page);
    const { nodes } = await session.send('Accessibility.getFullAXTree');
    expect(nodes.filter(({ ignored, name }) => !ignored && name?.value?.includes(words))).not.toEqual([]);
  });
});

test('on a phone, a missing result says where its reason is', async () => {
  const widget = await liveWidget(await open(LESSON, PHONE), 'sn-life');
  await widget.field('stress').fill('650');
  await expect.poll(() => widget.root.getByText('the reason is further down').isVisible()).toBe(true);
  await widget.field('stress').fill('400');
  await widget.root.locator('.headline-reason').waitFor({ state: 'detached' });
});

test('a step that was passed over is up to date as soon as the focus moves on', async () => {
  const page = await open(LESSON, { ...PHONE, beforeLoad: (fresh) => fresh.clock.install() });
  const widget = await liveWidget(page, 'sn-life');
  const life = () => widget.step('N').getAttribute('data-value');
  const before = await life();
  await page.addStyleTag({ content: '.widget-working { margin-top: 300vh }' });
  await expect
    .poll(() =>
      widget
        .step('N')
        .evaluate((step) => step.firstElementChild.checkVisibility({ contentVisibilityAuto: true })),
    )
    .toBe(false);
  await page.clock.pauseAt(Date.now() + 3_600_000);
  await widget.field('stress').fill('400');
  expect(await life()).toBe(before);
  await widget.field('Sut').focus();
  expect(await life()).not.toBe(before);
});
