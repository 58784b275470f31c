// The site with its savings taken out: every step typesets each equation, plots each chart's axes and checks each section.
import { basename, dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import site from '../../astro.config.mjs';

const here = (file) => fileURLToPath(new URL(file, import.meta.url));
const REPLACED = ['use-keyed.ts', 'use-while-seen.ts', 'remembered.ts', 'chart/draw.ts'].map((file) =>
  here(`../../src/components/${file}`),
);

const withoutSavings = {
  name: 'without-savings',
  enforce: 'pre',
  resolveId: (source, importer) =>
    importer && !importer.startsWith(here('.')) && REPLACED.includes(resolve(dirname(importer), source))
      ? here(basename(source))
      : undefined,
};

export default {
  ...site,
  outDir: '.astro/baseline',
  vite: { ...site.vite, plugins: [...site.vite.plugins, withoutSavings] },
};
