import { unified } from '@astrojs/markdown-remark';
import preact from '@astrojs/preact';
import starlight from '@astrojs/starlight';
import { defineConfig, passthroughImageService } from 'astro/config';
import remarkMath from 'remark-math';
import { contentChecks } from './src/site/build/checks.ts';
import {
  rehypeDecimals,
  rehypeMath,
  rehypeParts,
  rehypeUnbrokenNumbers,
  remarkAnchors,
} from './src/site/build/markdown.ts';
import { CHUNK_GROUPS, fewerPreloads } from './src/site/build/chunks.ts';
import { deferSearch } from './src/site/build/defer-search.ts';
import { offlineCopy } from './src/site/build/offline-copy.ts';
import { readPages } from './src/site/build/pages.ts';
import { scormPlayer } from './src/site/build/scorm-player.ts';
import { sidebarOf } from './src/site/build/sidebar.ts';
import { slimKatex } from './src/site/build/slim-katex.ts';
import { slimPlot } from './src/site/build/slim-plot.ts';
import { SITE_NAME } from './src/site/name.ts';

const pages = readPages('content');

export default defineConfig({
  // BASE_PATH=/fatigue builds for hosting under that path.
  base: `/${process.env.BASE_PATH ?? ''}/`.replace(/\/+/g, '/'),
  trailingSlash: 'always',
  // Not in node_modules, so that checkouts which share that folder do not share a cache.
  cacheDir: '.astro/cache',
  vite: {
    cacheDir: '.astro/vite',
    build: { chunkSizeWarningLimit: 700 },
    // Lets a worker fetch a module on demand.
    worker: { format: 'es' },
    plugins: [deferSearch(), fewerPreloads(), slimKatex(), slimPlot()],
    environments: {
      client: { build: { rolldownOptions: { output: { codeSplitting: { groups: CHUNK_GROUPS } } } } },
    },
  },
  devToolbar: { enabled: false },
  prefetch: false,
  image: { service: passthroughImageService() },
  markdown: {
    processor: unified({
      remarkPlugins: [remarkMath, remarkAnchors],
      rehypePlugins: [rehypeUnbrokenNumbers, rehypeMath, rehypeDecimals, rehypeParts],
    }),
  },
  integrations: [
    starlight({
      title: SITE_NAME,
      defaultLocale: 'en',
      locales: { en: { label: 'English' }, es: { label: 'Español' } },
      sidebar: sidebarOf(pages),
      // An equation's text is its MathML, TeX and glyphs run together, which reads as noise in an excerpt.
      pagefind: {
        index: { excludeSelectors: ['annotation', '.katex-html', '.katex-display', '.formula', '.equation'] },
      },
      tableOfContents: false,
      expressiveCode: false,
      disable404Route: true,
      // Outside its own folder Starlight words heading links in English on every page.
      markdown: { processedDirs: ['./content/'], headingLinks: false },
      customCss: ['katex/dist/katex.min.css', './src/site/styles/index.css'],
      components: {
        Head: './src/site/layout/Head.astro',
        PageTitle: './src/site/layout/PageTitle.astro',
        Search: './src/site/layout/HeaderTools.astro',
        ThemeProvider: './src/site/layout/ThemeProvider.astro',
        ThemeSelect: './src/site/layout/ThemeSelect.astro',
      },
    }),
    preact(),
    contentChecks(pages),
    scormPlayer(),
    offlineCopy(),
  ],
});
