// What one whole frame costs while a control moves, in every widget of the built site, the solver and the workbench.
// Arguments narrow it to some pages: node bench/sliders.bench.ts notches. --quick leaves out the baseline.
import { execSync } from 'node:child_process';
import { parseArgs } from 'node:util';
import { max, median, quantile } from 'd3-array';
import type { Browser } from 'playwright-core';
import { launchBrowser } from '../scripts/support/browser.ts';
import { showAll, wakeAll } from '../scripts/support/wake.ts';
import { serveSite } from '../src/cli/serve.ts';
import { EXAMPLE_SHAFTS } from '../src/labs/shaft/examples.ts';
import { writeShaftLink } from '../src/labs/shaft/files/shaft-file.ts';
import { EXAMPLE_PROBLEMS } from '../src/labs/solver/examples.ts';
import { writeProblemQuery, type SheetProblem } from '../src/sheet/problem-link.ts';
import { readPages } from '../src/site/build/pages.ts';
import { holdsLessons } from '../src/site/sections.ts';

const WARM_UP = 5;
const DESKTOP = { viewport: { width: 1440, height: 900 }, slowdown: 1, frames: 48, isBaseline: false };
const PHONE = { viewport: { width: 390, height: 844 }, slowdown: 4, frames: 32, isBaseline: false };
/** Fewer frames, since each is slow. */
const BASELINE = { ...DESKTOP, frames: 8, isBaseline: true };
/** A frame then starts as soon as the last is drawn, so its length is its cost and not a multiple of 16.7 ms. */
const UNCAPPED = ['--disable-frame-rate-limit', '--disable-gpu-vsync'];
/** What each lab is opened with. The second shaft is the heaviest example: two planes, thrust and drives. */
const LABS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  'labs/solver': { '': writeProblemQuery(EXAMPLE_PROBLEMS.shoulder?.value as SheetProblem) },
  'labs/shaft': {
    '': '',
    ', geared shaft': new URL(writeShaftLink('http://localhost/', EXAMPLE_SHAFTS.geared)).hash,
  },
};

interface Drag {
  /** In ms, from the start of one frame to the start of the next. */
  frames: number[];
  /** The longest frame after the drag, in which all that was put off is done. */
  after: number;
}

/** Runs in the page. Moves up to four sliders a hundredth of their track a frame; with none, retypes numbers. */
async function drag(widget: Element, [count, warmUp]: [number, number]): Promise<Drag> {
  const nextFrame = (): Promise<number> =>
    new Promise((resolve) => requestAnimationFrame(() => resolve(performance.now())));
  async function longestFrame(ms: number): Promise<number> {
    let [longest, last] = [0, await nextFrame()];
    for (const end = last + ms; last < end;) {
      const now = await nextFrame();
      [longest, last] = [Math.max(longest, now - last), now];
    }
    return longest;
  }
  const sliders = [...widget.querySelectorAll<HTMLInputElement>('input[type=range]')];
  const numbers = [...widget.querySelectorAll<HTMLInputElement>('.number-field input')].filter(
    ({ value }) => Number(value) > 0,
  );
  const controls = (sliders.length > 0 ? sliders : numbers).slice(0, 4);
  const frames: number[] = [];
  widget.scrollIntoView();
  await longestFrame(50);
  for (const [index, control] of controls.entries()) {
    control.scrollIntoView({ block: 'nearest' });
    const [from, min, end] = [Number(control.value), Number(control.min), Number(control.max)];
    const stride =
      sliders.length > 0
        ? Math.max(Number(control.step), (end - min) / 100) * (from > (min + end) / 2 ? -1 : 1)
        : from / 500;
    const steps = Math.ceil(count / controls.length) + (index === 0 ? warmUp : 0);
    let last = await nextFrame();
    for (let step = 1; step <= steps; step++) {
      control.value = (from + stride * step).toPrecision(5);
      control.dispatchEvent(new Event('input', { bubbles: true }));
      const now = await nextFrame();
      frames.push(now - last);
      last = now;
    }
  }
  return { frames: frames.slice(warmUp), after: await longestFrame(300) };
}

async function measure(browser: Browser, url: string, profile: typeof DESKTOP): Promise<Map<string, Drag>> {
  const page = await browser.newPage({ viewport: profile.viewport });
  await page.goto(url);
  await wakeAll(page);
  if (profile.isBaseline) await showAll(page);
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setCPUThrottlingRate', { rate: profile.slowdown });
  const results = new Map<string, Drag>();
  const widgets = page.locator('[data-widget], astro-island').filter({ has: page.locator('.number-field') });
  for (const widget of await widgets.all()) {
    const name = await widget.evaluate(
      (host) => host.getAttribute('data-widget') ?? host.getAttribute('component-export') ?? '',
    );
    results.set(
      name,
      await widget
        .locator('> *')
        .first()
        .evaluate(drag, [profile.frames, WARM_UP] as [number, number]),
    );
  }
  await page.close();
  return results;
}

const { values: options, positionals: chosen } = parseArgs({
  allowPositionals: true,
  options: { quick: { type: 'boolean' } },
});
const slugs = readPages('content')
  .filter(({ language }) => language === 'en')
  .filter(({ slug, section }) =>
    chosen.length > 0 ? chosen.includes(slug) : holdsLessons(section) || slug in LABS || slug === '',
  )
  .map(({ slug }) => slug);
if (!options.quick)
  execSync('astro build --silent --config bench/baseline/astro.config.mjs', { stdio: 'inherit' });
const [site, baseline, browser] = await Promise.all([
  serveSite(),
  options.quick ? undefined : serveSite('.astro/baseline'),
  launchBrowser(UNCAPPED),
]);

const COLUMNS = ['desktop', 'phone', 'phone 95 %', 'phone after', 'baseline', 'ratio'];
const line = (name: string, cells: readonly string[]): string =>
  name.padEnd(34) + cells.map((cell) => cell.padStart(13)).join('');
const print = (name: string, figures: readonly (number | undefined)[]): void =>
  console.log(
    line(
      name,
      figures.map((figure) => (figure ?? NaN).toFixed(1)),
    ),
  );
const usual = (measured: Drag | undefined): number => median(measured?.frames ?? []) ?? NaN;

console.log(
  `Whole frames in ms: medians, unless named otherwise. The phone runs at 1/${PHONE.slowdown} of the CPU.`,
);
console.log(line('', COLUMNS));
const rows: (number | undefined)[][] = [];
const visits = slugs.flatMap((slug) =>
  Object.entries(LABS[slug] ?? { '': '' }).map(([suffix, link]) => ({
    suffix,
    route: (slug ? `en/${slug}/` : 'en/') + link,
  })),
);
for (const { suffix, route } of visits) {
  const desktop = await measure(browser, site.url + route, DESKTOP);
  const phone = await measure(browser, site.url + route, PHONE);
  const slow = baseline && (await measure(browser, baseline.url + route, BASELINE));
  for (const [widget, measured] of desktop) {
    const [onPhone, unsaved] = [phone.get(widget), usual(slow?.get(widget))];
    const row = [
      usual(measured),
      usual(onPhone),
      quantile(onPhone?.frames ?? [], 0.95),
      onPhone?.after,
      unsaved,
      unsaved / usual(measured),
    ];
    rows.push(row);
    print(widget + suffix, row);
  }
}
await browser.close();
site.close();
baseline?.close();

print(
  `median of ${rows.length}`,
  COLUMNS.map((_, column) => median(rows, (row) => row[column])),
);
print(
  'greatest',
  COLUMNS.map((_, column) => max(rows, (row) => row[column])),
);
