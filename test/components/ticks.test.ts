import { expect, test } from 'vitest';
import { numberTicks } from '../../src/components/chart/plot/ticks.ts';
import { defaultDisplay } from '../../src/i18n/display.ts';

test.each([
  [[1e3, 1e6], '10³ 10⁴ 10⁵ 10⁶'],
  [[1e4, 1e6], '10⁴ 10⁵ 10⁶'],
  [[1, 200], '1 2 5 10 20 50 100 200'],
])('a logarithmic axis over %j is marked %s', (domain, marks) => {
  const ticks = numberTicks({ domain, kind: 'cycles', log: true }, defaultDisplay('en'), 5);
  expect(ticks.map(({ text }) => text).join(' ')).toBe(marks);
});
