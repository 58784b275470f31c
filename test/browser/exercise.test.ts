import { describe, expect, test } from 'vitest';
import { readBank } from '../../scripts/support/bank.ts';
import { currentExercises } from '../../src/practice/exercise.ts';
import { violations } from '../support/axe.ts';
import { chooseSetting, PHONE, withBrowser } from '../support/browser.ts';
import { exerciseAt, liveExercise } from '../support/exercise-page.ts';
import { draw } from '../support/exercises.ts';

const open = withBrowser();
const exercises = currentExercises(readBank());
const firstVariant = (id, units = 'si') =>
  draw(
    exercises.find((exercise) => exercise.id === id),
    { units },
  ).variant;

async function openExercise(id, options) {
  const page = await open('en/sn-diagram/', options);
  return { page, ...(await liveExercise(page, id)) };
}

async function tabTo(page, target) {
  for (let presses = 0; presses < 400; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press('Tab');
  }
  throw new Error('Tab never reached the element.');
}

test('by keyboard alone: an early slip on the rotating shaft is named, carried and kept', async () => {
  const page = await open('en/shaft-life/#exercises');
  const shaft = exerciseAt(page.locator('[data-exercise="rotating-shaft"]'));
  const { F, L, xF, x1, d, Sut, Kt } = firstVariant('rotating-shaft').givens;
  // Worked by hand, with Kt where Kf belongs.
  const M = (F * (L - xF) * x1) / L;
  const Se = 4.51 * Sut ** -0.265 * 1.24 * d ** -0.107 * 0.5 * Sut;
  const stress = (Kt * 32 * M) / (Math.PI * d ** 3);
  const Sm = (Sut + 345) * 2000 ** (-Math.log10((Sut + 345) / (0.5 * Sut)) / Math.log10(2e6));
  const N = 1e3 * (stress / Sm) ** (3 / Math.log10(Se / Sm));
  const typed = Object.entries({ M: M / 1000, Se, Kf: Kt, sigmaALocal: stress, N }).map(([step, value]) => [
    step,
    String(Number(value.toPrecision(3))),
  ]);

  await tabTo(page, shaft.field('M'));
  await shaft.root.and(page.locator('[data-live]')).waitFor();
  for (const [step, text] of typed) {
    await tabTo(page, shaft.field(step));
    await page.keyboard.type(text);
    await page.keyboard.press('Enter');
  }
  await tabTo(page, shaft.part('N').getByRole('button', { name: 'Hint' }));
  await page.keyboard.press('Space');

  async function expectWork() {
    await expect
      .poll(shaft.verdicts)
      .toEqual(['right', 'right', 'wrong', 'follow-through', 'follow-through']);
    expect(await shaft.texts()).toEqual(typed.map(([, text]) => text));
    const slip = shaft.part('Kf').locator('.slips li', { hasText: 'Kt used for Kf' });
    expect(await slip.locator('a').getAttribute('href')).toMatch(/en\/notches\/#sensitivity$/);
    expect(await shaft.part('sigmaALocal').innerText()).toContain('follows from your answer to (c)');
    expect(await shaft.root.locator('.hints dt').allInnerTexts()).toEqual(['Idea']);
  }
  await expectWork();
  await page.reload();
  await liveExercise(page, 'rotating-shaft');
  await expectWork();
});

test('an entry shows how it reads, and an unreadable one costs no attempt', async () => {
  const { page, part, answer, field, verdicts } = await openExercise('specimen-life');
  await answer('SePrime', '3 <b>mm');
  await expect.poll(verdicts).toEqual(['unchecked']);
  expect(await part('SePrime').innerText()).toContain('does not read as one number');
  await answer('SePrime', '0.3 GPa');
  expect(await part('SePrime').locator('.reading').innerText()).toBe('Read as 300 MPa');
  await answer('N', '68,500');
  await part('N')
    .getByRole('button', { name: /68\s500/ })
    .click();
  expect(await field('N').inputValue()).toBe('68\u202f500');
  const saved = await page.evaluate(() => localStorage.getItem('fatigue-notebook:progress:specimen-life'));
  expect(JSON.parse(saved).attempt.work.attempts).toEqual({ SePrime: 1 });
});

test('hints come in order, and the widget opens on the same givens; all of it fits a phone', async () => {
  const { page, root, part, field, button } = await openExercise('specimen-life', PHONE);
  const { givens, run } = firstVariant('specimen-life');
  for (let count = 0; count < 4; count++)
    await part('b').getByRole('button', { name: 'Hint' }).click({ force: true });
  expect(await part('b').locator('dt').allInnerTexts()).toEqual(['Idea', 'Formula', 'Substitution']);
  expect(await part('b').locator('dd').last().innerText()).toContain('answer to (a)');
  await field('SePrime').fill('321');
  await expect.poll(() => part('b').locator('dd').last().innerText()).toContain('321');

  await button('Explore this problem').click();
  expect(await root.locator('[data-control=stress] input[type=text]').inputValue()).toBe(
    String(givens.stress),
  );
  expect(Number(await root.locator('.widget [data-step=N]').getAttribute('data-value'))).toBeCloseTo(
    run.values.N,
  );
  await root.locator('.widget .chart > svg').first().waitFor();
  expect(await violations(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390);
});

test('one click opens an exercise in the solver, and that counts as seeing its answers', async () => {
  const { page, root, button } = await openExercise('specimen-life');
  const [solver] = await Promise.all([page.waitForEvent('popup'), button('Open in the solver').click()]);
  const { givens, run } = firstVariant('specimen-life');
  const life = solver.locator('.solver[data-live] [data-step=N]');
  expect(Number(await life.getAttribute('data-value'))).toBeCloseTo(run.values.N);
  expect(await solver.locator('[data-control=stress] input[type=text]').inputValue()).toBe(
    String(givens.stress),
  );
  expect(await root.innerText()).toContain('The answers have been shown');
});

test('a concept question explains the option chosen', async () => {
  const { root, button, verdicts } = await openExercise('aluminium-limit');
  await root.getByLabel('It never fails.').check();
  await button('Check').click();
  expect(await root.locator('.feedback').innerText()).toContain('aluminium alloys do not');
  await root.getByLabel('A very long life').check();
  await expect.poll(verdicts).toEqual([]);
  await button('Check').click();
  await expect.poll(verdicts).toEqual(['right']);
});

describe('no typed answer is lost', () => {
  test('to a second tab, or a change of language', async () => {
    const first = await openExercise('specimen-life');
    await first.field('SePrime').fill('310');
    const page = await first.page.context().newPage();
    await page.goto('es/sn-diagram/');
    const second = await liveExercise(page, 'specimen-life');
    await second.field('b').fill('-0,08');
    await expect.poll(first.texts).toEqual(['310', '-0,08', '']);
    await first.field('N').fill('6e');
    await expect.poll(second.texts).toEqual(['310', '-0,08', '6e']);
  });

  test('to a change of units, which waits for new numbers', async () => {
    const { page, field, statement, button, texts } = await openExercise('specimen-life');
    await chooseSetting(page, 'units', 'us');
    await expect.poll(statement).toContain('kpsi');
    await field('SePrime').fill('45');
    await chooseSetting(page, 'units', 'si');
    expect(await statement()).toContain('kpsi');
    expect(await texts()).toEqual(['45', '', '']);
    await button('New numbers').click();
    await expect.poll(statement).toContain('MPa');
  });

  test('to a change of decimal mark, or a press of New numbers', async () => {
    const { page, answer, statement, button, texts, verdicts } = await openExercise('specimen-life');
    await answer('SePrime', '1.457');
    await chooseSetting(page, 'decimal', ',');
    await expect.poll(texts).toEqual(['1,457', '', '']);
    const before = await statement();
    await button('New numbers').click();
    await expect.poll(texts).toEqual(['', '', '']);
    await button('Back to my answers').click();
    await expect.poll(verdicts).toEqual(['wrong']);
    expect([await statement(), await texts()]).toEqual([before, ['1,457', '', '']]);
  });

  test('to a script that arrives late', async () => {
    const gate = Promise.withResolvers();
    const page = await open('en/sn-diagram/', {
      beforeLoad: (early) =>
        early.route(/specimen-limit\.sheet/, (route) => gate.promise.then(() => route.continue())),
    });
    await exerciseAt(page.locator('[data-exercise="specimen-limit"]')).field('SePrime').fill('123');
    expect(await page.locator('[data-exercise="specimen-limit"][data-live]').count()).toBe(0);
    gate.resolve();
    const { part } = await liveExercise(page, 'specimen-limit');
    await expect.poll(() => part('SePrime').locator('.reading').innerText()).toBe('Read as 123 MPa');
  });
});

describe('storage that fails is reported, and the exercise goes on', () => {
  const KEY = 'fatigue-notebook:progress:specimen-limit';
  const breakers = {
    blocked: () =>
      Object.defineProperty(window, 'localStorage', {
        get() {
          throw new DOMException('', 'SecurityError');
        },
      }),
    full: () => {
      for (let size = 2 ** 22; size >= 1; size /= 2) {
        try {
          for (let count = 0; ; count++) localStorage.setItem(`${size}-${count}`, 'x'.repeat(size));
        } catch {
          continue;
        }
      }
    },
    'set-aside': (key) => localStorage.setItem(key, '{"version":1,"attem'),
    newer: (key) => localStorage.setItem(key, '{"version":2}'),
  };
  const kept = { 'set-aside': '{"version":1,"attem', newer: '{"version":2}' };

  test.each(Object.keys(breakers))('%s', async (problem) => {
    const beforeLoad = (page) => page.addInitScript(breakers[problem], KEY);
    const { page, root, answer, verdicts } = await openExercise('specimen-limit', { beforeLoad });
    await answer('SePrime', String(firstVariant('specimen-limit').parts[0].key));
    await expect.poll(verdicts).toEqual(['right']);
    expect(await root.locator('[data-storage-problem]').getAttribute('data-storage-problem')).toBe(problem);
    if (kept[problem])
      expect(await page.evaluate(() => Object.values(localStorage))).toContain(kept[problem]);
  });
});
