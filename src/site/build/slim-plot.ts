import { createRequire } from 'node:module';
import type { Plugin } from 'vite';

/** Maps, colour schemes, dates, legends and curves: Plot refers to them all, and its axes need none. */
const UNUSED = /node_modules\/d3-(?:geo|scale-chromatic|time-format|axis|shape)\/.*\.m?js$/;
const STAND_INS = 'function unused() {}\nfunction leftOut() { throw new Error("Left out by slim-plot.ts"); }';

/** Leaves those parts of D3 out of the built script, where a lesson has 250 kB for everything. */
export function slimPlot(): Plugin {
  return {
    name: 'slim-plot',
    apply: 'build',
    enforce: 'pre',
    load(id) {
      if (!UNUSED.test(id)) return undefined;
      const names = Object.keys(createRequire(import.meta.url)(id));
      // Plot calls geoTransform as it loads, for a projection that is never used.
      const exported = names.map((name) => `${name === 'geoTransform' ? 'unused' : 'leftOut'} as ${name}`);
      return `${STAND_INS}\nexport { ${exported.join(', ')} };`;
    },
  };
}
