// Screenshots of built pages, cut into tiles short enough to read: npm run screenshots -- en/notches es/notches
// --width 390   --theme dark   --select '#widget-sn-life' (those elements alone)
import { parseArgs } from 'node:util';
import { launchBrowser } from './support/browser.ts';
import { serveSite } from '../src/cli/serve.ts';
import { showAll, wakeAll } from './support/wake.ts';

const TILE_HEIGHT = 1800;

const { values: options, positionals: routes } = parseArgs({
  allowPositionals: true,
  options: {
    width: { type: 'string', default: '1440' },
    theme: { type: 'string', default: 'light' },
    select: { type: 'string' },
  },
});
const width = Number(options.width);
const [site, browser] = await Promise.all([serveSite(), launchBrowser()]);

for (const route of routes) {
  const page = await browser.newPage({
    viewport: { width, height: 900 },
    colorScheme: options.theme === 'dark' ? 'dark' : 'light',
    locale: route.startsWith('es') ? 'es-ES' : 'en-GB',
  });
  page.on('pageerror', (error) => console.error(`${route}: ${error.message}`));
  await page.goto(`${site.url}${route}/`);
  await wakeAll(page);
  await showAll(page);
  const pageHeight = await page.evaluate(() => document.documentElement.scrollHeight);
  const elements = options.select ? await page.locator(options.select).all() : [];
  const boxes = options.select
    ? await Promise.all(elements.map((element) => element.boundingBox()))
    : [{ x: 0, y: 0, width, height: pageHeight }];
  let count = 0;
  for (const box of boxes.filter((found) => found !== null)) {
    for (let top = 0; top < box.height; top += TILE_HEIGHT) {
      const path = `screenshots/${route.replaceAll('/', '-')}-${width}-${options.theme}-${++count}.png`;
      await page.screenshot({
        path,
        fullPage: true,
        clip: { ...box, y: box.y + top, height: Math.min(TILE_HEIGHT, box.height - top) },
      });
      console.log(path);
    }
  }
  await page.close();
}
await browser.close();
site.close();
