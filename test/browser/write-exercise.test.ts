import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compileExercise } from '../../src/practice/bank/compile.ts';
import { specimenAnswers } from '../support/assignments.ts';
import { violations } from '../support/axe.ts';
import { PHONE, withBrowser } from '../support/browser.ts';
import { runs } from '../support/runs.ts';

const open = withBrowser();
const PROBLEM = '?sheet=sn-curve&method=shigley&Sut=620&Se=310&f=0.86&stress=420&version=1';
const TITLE = '<img src=x> Problem 6.3';

const button = (page, name) => page.getByRole('button', { name, exact: true });
const expectText = (locator) => expect.poll(() => locator.allTextContents().then((texts) => texts.join(' ')));
const ready = (page) => page.locator('.findings[data-state=ready]').waitFor();

async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return readFileSync(await download.path());
}

test('an exercise is written, assigned, answered in another browser and marked', async () => {
  // Minus this time, cut to a timer's 32 bits, is a delay of 13 days: the builder's address must not wait for it.
  const beforeLoad = (page) => page.addInitScript(() => (Date.now = () => 418.5 * 2 ** 32 + 1e9));
  const teacher = await open(`en/teach/write/${PROBLEM}`, { beforeLoad });
  await teacher.locator('.steps-offered input[value=b]').check();
  await teacher.locator('.steps-offered input[value=N]').check();
  const stress = teacher.locator('[data-given=stress]');
  await stress.getByLabel('How it varies').selectOption('range');
  await teacher.getByLabel('Title', { exact: true }).fill(TITLE);
  await teacher.getByLabel('Statement').fill('A $5 specimen runs at ');
  await teacher.locator('[data-insert=stress]').click();
  await teacher.keyboard.type(', for $6.');

  const factor = teacher.locator('[data-asked=N]').getByLabel('Within a factor of');
  await factor.fill('1.001');
  await expectText(teacher.locator('[data-asked=N]')).toContain('rounds each step to three figures');
  expect(await button(teacher, 'Use it in a new assignment').isDisabled()).toBe(true);
  await expectText(teacher.locator('.findings')).toContain('To mend: 1.');

  // The builder lists it all the same, and must say what is wrong until the mended one is used.
  await teacher.goto('en/teach/build/');
  await teacher.locator('.own-exercises input').check();
  await expectText(teacher.locator('.items .unsound')).toContain('rounds each step to three figures');
  await teacher.getByText('have faults that may cost students marks: no. 1.').waitFor();
  await teacher.waitForURL(/#assignment/);
  await teacher.getByRole('link', { name: 'Mend it in the editor.' }).click();
  await factor.fill('');
  await ready(teacher);
  await teacher.goBack();
  await teacher.locator('.items .unsound').waitFor();
  await button(teacher, 'Use the edited one').click();
  await teacher.locator('.items .unsound').waitFor({ state: 'detached' });
  await teacher.goForward();
  await teacher.reload();
  await ready(teacher);
  await expectText(teacher.locator('#trial .statement')).toMatch(
    /^A ＄5 specimen runs at \d{3}\sMPa, for ＄6\.$/,
  );
  expect(await violations(teacher)).toEqual([]);

  await teacher.getByText('Share it, or save it').click();
  await teacher.getByLabel('Lesson to reread').selectOption('sn-diagram');
  const filed = compileExercise(
    'mine.yaml',
    (await downloaded(teacher, 'Save as the bank’s YAML')).toString(),
  );
  expect(filed.givens.stress.si).toEqual({ from: 340, to: 500, step: 20 });

  await button(teacher, 'Use it in a new assignment').click();
  // It has not been handed out, so its units change with no warning.
  for (const units of ['us', 'si'])
    await teacher.locator('.teach').getByLabel('Units', { exact: true }).selectOption(units);
  await teacher.getByLabel('Points', { exact: true }).fill('10');
  await expectText(teacher.locator('.teach .eyebrow')).toContain('Points: 10');
  expect(await teacher.locator('dialog[open], [role=alertdialog]').count()).toBe(0);
  const link = await teacher.getByLabel('The link for your students').inputValue();

  // Takes the limit for 250 MPa, and goes on rightly from the slope that gives.
  const student = await open(link, PHONE);
  await student.getByLabel('Student id').fill('007');
  await student.keyboard.press('Enter');
  await expectText(student.locator('.exercise .card-title')).toBe(TITLE);
  const given = Number(/(\d{3})\sMPa/.exec(await student.locator('.statement').innerText())[1]);
  const { b, N } = specimenAnswers({ Sut: 620, f: 0.86, stress: given }, 250);
  await student.locator('[data-part=b] input').fill(b);
  await student.locator('[data-part=N] input').fill(N);
  await student.keyboard.press('Enter');
  await expect
    .poll(() => student.locator('.feedback').evaluateAll((all) => all.map(({ dataset }) => dataset.status)))
    .toEqual(['wrong', 'follow-through']);
  const buffer = await downloaded(student, 'Download the hand-in');

  await teacher.getByRole('link', { name: 'Print on paper' }).last().click();
  await expectText(teacher.locator('.teach')).toContain('specimen runs at');
  await teacher.goto(link.replace('/assignment/', '/teach/mark/'));
  await teacher
    .locator('.teach input[type=file][multiple]')
    .setInputFiles({ name: 'work.json', mimeType: 'application/json', buffer });
  await expect
    .poll(() => teacher.locator('tbody tr', { hasText: '007' }).first().locator('td').allInnerTexts())
    .toContain('5');
});

test.runIf(runs(false, true))(
  'a question is written in Spanish and shared, and a copy from the bank says what is wrong',
  async () => {
    const author = await open('es/teach/write/', { ...PHONE, locale: 'es-ES' });
    await button(author, 'Escribir una pregunta').click();
    await author.getByLabel('Título').fill('Límite');
    await author.getByLabel('Pregunta').fill('¿Cuánto dura a {250 MPa}?');
    for (const [index, text] of ['Poco', 'Siempre', 'Nada'].entries())
      await author.getByLabel(`Opción ${index + 1}`).fill(text);
    await expectText(author.locator('.findings')).toContain('Marca la opción correcta.');
    await author.getByLabel('Esta es la correcta').nth(1).check();
    await ready(author);
    await author.getByText('Compartirlo o guardarlo').click();
    const link = await author.getByLabel('Un enlace que abre una copia').inputValue();

    await author.getByRole('link', { name: '← Tus ejercicios' }).click();
    await expectText(author.locator('.kept a')).toBe('Límite');
    await author.getByLabel('A partir de un ejercicio del banco').selectOption('rotating-shaft');
    await button(author, 'Hacer una copia').click();
    await ready(author);
    await author.locator('#trial svg').first().waitFor();
    await author.getByLabel('Condición 1').fill('N < 10');
    await expectText(author.locator('#faults-constraints-0')).toContain('No se pueden generar datos válidos');
    expect(await author.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0);

    const colleague = await open(link.replace('/es/', '/en/'));
    await colleague.locator('#trial').getByLabel('Siempre').check();
    await colleague.keyboard.press('Enter');
    await colleague.locator('#trial .feedback[data-status=right]').waitFor();
    await colleague.goto('en/teach/build/');
    await colleague.locator('.own-exercises').getByLabel('Límite').check();
    await expectText(colleague.locator('.items')).toMatch(/¿Cuánto dura a 250\sMPa\?/);
  },
);
