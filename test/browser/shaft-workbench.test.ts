import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { expectAgreement, expectLife, INCH, LBF_INCH } from '../support/agree.ts';
import { violations } from '../support/axe.ts';
import { liveWidget, PHONE, withBrowser } from '../support/browser.ts';

const open = withBrowser();
const LBF = LBF_INCH / INCH;
const ROUTE = 'en/labs/shaft/';
const EVERY_FIELD = 'test/fixtures/shaft/every-field.v1.shaft.json';

/** What is out of view catches up when typing pauses, on a timer that this one follows. */
const caughtUp = (page) => page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 250)));

async function bench(page) {
  await page.locator('.shaft-bench[data-live]').waitFor();
  const field = (name) => page.getByRole('textbox', { name, exact: true });
  const button = (name) => page.locator('.shaft-bench').getByRole('button', { name, exact: true });
  return {
    page,
    field,
    async press(...names) {
      for (const name of names) await button(name).click();
    },
    async type(entry, values) {
      for (const [name, value] of Object.entries(values))
        await field(`${entry}: ${name}`).fill(String(value));
      await caughtUp(page);
    },
    async give(name, value) {
      await page.getByRole('checkbox', { name }).check();
      await page
        .locator('.given-control', { has: page.getByRole('checkbox', { name }) })
        .getByRole('textbox')
        .fill(String(value));
      await caughtUp(page);
    },
    async steps(route) {
      await caughtUp(page);
      const read = (steps) => steps.map(({ dataset }) => [dataset.step, Number(dataset.value)]);
      return Object.fromEntries(await page.locator(`[data-route=${route}] [data-step]`).evaluateAll(read));
    },
    summary: (route) => page.locator(`.shaft-screen [data-summary=${route}]`).innerText(),
  };
}

test('the stepped shaft, built from an empty one, has its life and keeps it across a reload', async () => {
  const { page, press, type, give, steps, summary } = await bench(await open(ROUTE));
  await press('New shaft');
  expect(await summary('marin')).toContain('no load');
  await press('Add a segment', 'Add a segment');
  await type('Segment 3', { Length: 125, Diameter: 35 });
  await type('Segment 2', { Length: 175, Diameter: 38, Fillet: 3 });
  await type('Segment 1', { Length: 250, Diameter: 32, Fillet: 3 });
  await press('Loads', 'Add a force');
  await type('Bearing B', { Position: 550 });
  await type('Force 1', { Position: 325, Vertical: '6.8 kN' });
  await press('Material');
  await page.locator('#shaft-steel').selectOption('1050 CD');
  await give(/^Give K ?t directly/, 1.65);

  expectAgreement(await steps('marin'), { Kf: 1.55, sigmaA: 335.1, Se: 236.1, N: 68_500 });
  expect(await page.locator('.shaft-reactions tbody').textContent()).toMatch(/2782[^]*4018/);
  expect(await page.locator('.badge.critical').textContent()).toBe('1');
  await page.reload();
  await bench(page);
  expectLife(
    Number((await page.locator('[data-section="1"] [data-result=life]').textContent()).replace(/\D/g, '')),
    68_500,
  );
});

test('a shoulder under a pulsating torque has the published coefficients and passes', async () => {
  const { page, press, type, give, steps, summary } = await bench(await open(ROUTE));
  await press('New shaft', 'Add a segment');
  await type('Segment 2', { Length: 300, Diameter: 50 });
  await type('Segment 1', { Length: 100, Diameter: 40, Fillet: 4 });
  await press('Loads', 'Add a force', 'Add a torque');
  await type('Bearing B', { Position: 400 });
  await type('Force 1', { Position: 200, Vertical: 8000 });
  await type('Torque 1', { Mean: 250, Amplitude: 250 });
  await press('Add a torque', 'Material');
  await page.locator('#shaft-conditions-Sy').fill('340');
  await page.locator('#shaft-conditions-Sut').fill('600');
  await press('Methods');
  await page.getByRole('checkbox', { name: 'Coefficient method' }).check();
  await give(/^Give σ ?.1 directly/, 260);
  await give(/^Give τ ?.1 directly/, 150);
  await give(/^Give τ ?y directly/, 200);
  const published = { kSigma: 1.519, kTau: 1.125, epsilon: 0.8229, beta: 0.895, nSigma: 1.979, nTau: 4.78 };
  expectAgreement(await steps('coefficient'), { ...published, n: 1.829, nPlastic: 3.66 });
  expect(await summary('coefficient')).toContain('Passes');
});

test('two pulleys go in as their statement gives them, and only the chosen method is printed', async () => {
  const { page, press, type } = await bench(await open(ROUTE));
  const choose = (drive, name, label) =>
    page.getByRole('group', { name: drive }).getByRole('combobox', { name }).selectOption({ label });
  await press('New shaft');
  await type('Segment 1', { Length: '22 in', Diameter: '1 in' });
  await press('Loads', 'Add a pulley');
  await choose('Pulley C', 'Load given by', 'Both tensions');
  await type('Pulley C', {
    Position: '8 in',
    'Pitch diameter': '8 in',
    'Tight side': '300 lbf',
    'Slack side': '50 lbf',
  });
  expect(await page.locator('.shaft-problems').innerText()).toContain('Add the gear, pulley or coupling');
  await press('Add a pulley');
  await choose('Pulley D', 'Belt given by', 'Slack over tight');
  await type('Pulley D', {
    Position: '16 in',
    'Pitch diameter': '6 in',
    'Belt pulls towards': 90,
    'Slack over tight': 0.15,
  });

  const inPounds = async (selector, unit) =>
    (await page.locator(selector).allTextContents()).map((text) => parseFloat(text) / unit);
  const tension = async (step) =>
    Number(await page.locator(`[data-drive="1"] [data-step=${step}]`).getAttribute('data-value')) / LBF;
  expectAgreement([await tension('F1'), await tension('F2')], [392.2, 58.8]);
  const [Ay, Az, , By, Bz] = await inPounds('.shaft-reactions td', LBF);
  expectAgreement([Ay, By, Az, Bz], [222.7, 127.3, 123, 328]);
  expectAgreement(await inPounds('[data-cut="2"] [data-load^=M]', LBF_INCH / 1000), [763.6, 1968, 2111]);
  expectAgreement(await inPounds('[data-diagram=moment-z] .value', LBF_INCH / 1000), [1968, 984]);
  expect(await violations(page)).toEqual([]);

  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await page.emulateMedia({ media: 'print' });
  const printed = await page.locator('main').innerText();
  expect(printed).toMatch(/Marin route[^]*Pulley D[^]*Tension of the tight side/);
  expect(printed).not.toMatch(/oefficient method|No result|Allowance/);
});

test('each method gives its own verdict, with the reason where they differ', async () => {
  const { page, press, type, summary } = await bench(await open(ROUTE));
  await press('New shaft');
  await type('Segment 1', { Diameter: 40 });
  await press('Add a keyway', 'Loads', 'Add a force', 'Add a torque');
  await type('Force 1', { Vertical: 2000 });
  await type('Torque 1', { Mean: 1800 });
  await press('Add a torque', 'Methods');
  await page.getByRole('checkbox', { name: 'Coefficient method' }).check();
  expect(await page.locator('[data-section="2"] [data-result=verdict]').allTextContents()).toEqual([
    '✗ Fails',
    '▲ Oversized',
  ]);
  expect(await page.locator('.shaft-outcome [data-cause=mean]').innerText()).toMatch(/0\.894\d? by Marin/);

  await page.getByRole('checkbox', { name: 'Marin route' }).uncheck();
  await press('Material');
  await page.locator('#shaft-steel').selectOption('1020 CD');
  await press('Loads');
  await type('Torque 1', { Mean: 100 });
  await type('Torque 2', { Mean: -100 });
  expect(await summary('coefficient')).toContain('the critical one is not known');
  expect(await page.locator('.badge.critical, .shaft-sections .tone-red').count()).toBe(0);
  await press('Use their weakest column');
  expect(await page.locator('.badge.critical').textContent()).toBe('2');
});

test('a bad entry is explained at its field, the drawing is kept, and undo mends it', async () => {
  const { page, field, press, summary } = await bench(await open(ROUTE, PHONE));
  async function expectProblem(name, value, words) {
    await field(name).fill(value);
    expect(await page.locator(`#${await field(name).getAttribute('id')}-problem`).innerText()).toContain(
      words,
    );
    expect(await page.locator('.shaft-canvas rect.metal').count()).toBe(3);
    expect(await page.locator('.shaft-results').count()).toBe(0);
    await press('Undo');
  }
  await expectProblem('Segment 1: Diameter', '0', 'must be between');
  await field('Segment 1: Length').fill('2');
  expect(await page.locator('#shaft-segments-0-fillet-problem').innerText()).toContain('does not fit');
  await press('Undo');
  await press('Loads');
  await expectProblem('Force 1: Position', '600', 'off the shaft');
  await expectProblem('Bearing B: Position', '0', 'Both bearings');
  await press('Add a torque');
  await expectProblem('Torque 1: Mean', '40', 'torques is 40');
  await press('Undo');
  expect(await summary('marin')).toMatch(/68\s400/);
});

test('the drawing is edited by pointer and keys, and the fitted factors are a click away', async () => {
  const { page, field, press, steps } = await bench(await open(ROUTE));
  await press('Use the fitted factors');
  expectAgreement(await steps('marin'), { Kt: 1.655 }, 1e-3);
  await page.getByRole('slider', { name: 'Segment 1: Diameter' }).press('ArrowUp');
  expect(await field('Segment 1: Diameter').inputValue()).toBe('33');

  const joint = await page.getByRole('slider', { name: 'Segment 1: right end' }).boundingBox();
  await page.mouse.move(joint.x + 15, joint.y + 15);
  await page.mouse.down();
  await page.mouse.move(joint.x - 100, joint.y + 15, { steps: 4 });
  await page.mouse.up();
  const [first, second] = await Promise.all(
    [1, 2].map(async (at) => Number(await field(`Segment ${at}: Length`).inputValue())),
  );
  expect([first < 200, first + second]).toEqual([true, 425]);
  await page.keyboard.press('Control+z');
  expect(await field('Segment 1: Length').inputValue()).toBe('250');

  await page.locator('[data-path="forces.0.y"]').click();
  await page.keyboard.type('3000');
  expect(await field('Force 1: Vertical').inputValue()).toBe('3000');
});

test('a groove has no result by the coefficient method until its factor is typed', async () => {
  const { page, press, give } = await bench(await open(ROUTE));
  await press('Add a groove', '1. Groove at 125 mm');
  const verdict = page.locator('[data-section="1"] [data-by=coefficient][data-result=verdict]');
  expect(await verdict.textContent()).toBe('No result');
  expect(await page.locator('[data-gap=kSigma]').textContent()).toContain('no data');
  expect(await violations(page)).toEqual([]);
  await give(/^Give k ?σ directly/, 1.9);
  expect(await verdict.textContent()).toContain('Fails');
});

test('sizing makes the shaft pass', async () => {
  const { page, press, summary } = await bench(await open(ROUTE));
  await press('Size it', 'Find the least diameters');
  expect(await page.locator('[data-least="2"]').innerText()).toMatch(/^39\.1/);
  await page.getByRole('button', { name: /^Multiply every diameter/ }).click();
  expect(await summary('marin')).toMatch(/Passes[^]*infinite/);
});

test('a file and a link carry the shaft, and the one they replace is kept', async () => {
  const { page, press, type } = await bench(
    await open(ROUTE, { permissions: ['clipboard-read', 'clipboard-write'] }),
  );
  await type('Segment 3', { Length: 130 });
  const chooser = page.locator('.shaft-bench input[type=file]');
  await chooser.setInputFiles({
    name: 'notes.json',
    mimeType: 'application/json',
    buffer: Buffer.from('{}'),
  });
  await page.locator('[data-arrival=foreign]').waitFor();
  await chooser.setInputFiles(EVERY_FIELD);
  await page.locator('[data-arrival=opened]').waitFor();
  expect(await page.locator('.kept-starts optgroup').last().textContent()).toMatch(/Untitled, 555/);

  await press('Copy link');
  const friend = await bench(await open(await page.evaluate(() => navigator.clipboard.readText())));
  const [saved] = await Promise.all([friend.page.waitForEvent('download'), friend.press('Save a file')]);
  expect(JSON.parse(readFileSync(await saved.path(), 'utf8'))).toMatchObject({
    ...JSON.parse(readFileSync(EVERY_FIELD, 'utf8')),
    version: 2,
  });
  await friend.type('Segment 1', { Diameter: 34 });
  await friend.page.reload();
  expect(await (await bench(friend.page)).field('Segment 1: Diameter').inputValue()).toBe('34');
});

test('a second tab follows the first, and damaged storage is set aside', async () => {
  const first = await bench(await open(ROUTE));
  const other = await first.page.context().newPage();
  await other.goto(ROUTE);
  const second = await bench(other);
  await first.type('Segment 1', { Diameter: 34 });
  await expect.poll(() => second.field('Segment 1: Diameter').inputValue()).toBe('34');
  await other.close();
  await first.page.evaluate(() =>
    localStorage.setItem('fatigue-notebook:shaft', '{"version":1,"shafts":[7]}'),
  );
  await first.page.reload();
  await first.page.locator('[data-storage-problem=set-aside]').waitFor();
  expect(await first.page.evaluate(() => Object.values(localStorage))).toContain(
    '{"version":1,"shafts":[7]}',
  );
});

test('printing gives the report alone, with the title as plain text', async () => {
  const { page, press, field } = await bench(await open(ROUTE));
  await press('Report');
  await field('Title').fill('<b>Shaft</b> $1$');
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await page.emulateMedia({ media: 'print' });
  const printed = await page.locator('main').innerText();
  expect(printed).toMatch(/^<b>Shaft<\/b> \$1\$[^]*68\s400[^]*Section 1: Shoulder/);
  expect(printed).not.toMatch(/How to use it|Add a segment|Section 2:/);
});

test('in the lesson, moving the shoulder hands the critical section to the other one', async () => {
  const widget = await liveWidget(await open('en/shaft-life/'), 'critical-section');
  await widget.field('x1').fill('100');
  expect(await widget.root.locator('.badge.critical').textContent()).toBe('3');
  expect(await widget.result('sigma1')).toBe('=86.47MPa');
});
