import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { SHEETS } from '../../src/catalogue/sheets.ts';
import { toUnit } from '../../src/quantity/units.ts';
import { namesIn, templateOf, valueOf } from '../../src/sheet/expression.ts';
import { parseEquation } from '../../src/sheet/parse-equation.ts';
import { runSheet } from '../../src/sheet/run.ts';
import { parseStep } from '../support/parse-step.ts';
import { anyMethod, slidInputs } from '../support/random-inputs.ts';
import { runs } from '../support/runs.ts';

const { raw } = String;

test.each([
  [raw`1 + @a * @b^{2}`, 19],
  [raw`@b - @a - 1`, 0],
  [raw`12 / @a / @b`, 2],
  [raw`-@b^{2}`, -9],
  [raw`\frac{@b}{1.5{\times}10^{-3}}`, 2000],
  [raw`\sqrt[3]{@a * 4} + \sqrt{@b^{2} + 16}`, 7],
  [raw`\max\left(1;\ |@a - 5|\right)`, 3],
  [raw`\cos^{2}(60^{\circ})`, 0.25],
  [raw`\log\frac{200}{@a}`, 2],
])('%s is %d', (template, expected) => {
  expect(valueOf(parseEquation(template), { a: 2, b: 3 })).toBeCloseTo(expected, 12);
});

test.each(['@a +', '(@a', '@a @b', raw`\int @a`, ''])('"%s" is refused', (template) => {
  expect(() => parseEquation(template)).toThrow(SyntaxError);
});

test('a step gives its tree, with its numbers in the reader’s units', () => {
  const run = runSheet(
    SHEETS.find(({ id }) => id === 'mean-stress'),
    { Sy: 413.685, sigmaA: 137.895, sigmaM: 68.948 },
  );
  const { equation, values } = parseStep(
    run,
    run.steps.find(({ step }) => step.id === 'nYield'),
    'us',
  );
  expect(namesIn(equation)).toEqual(['Sy', 'sigmaA', 'sigmaM']);
  expect(values.Sy / values.sigmaM).toBeCloseTo(6, 3);
  expect(valueOf(equation, values)).toBeCloseTo(2, 4);
});

const closeEnough = (found, expected, scale) =>
  Math.abs(found - expected) <= 0.004 * Math.abs(scale) || found === expected;

test.each(SHEETS.map((sheet) => [sheet.id, sheet]))(
  'every equation of %s parses, gives its value, and is written back',
  async (_, sheet) => {
    await fc.assert(
      fc.property(slidInputs(sheet), anyMethod, fc.constantFrom('si', 'us'), (inputs, method, units) => {
        const run = runSheet(sheet, inputs, method);
        for (const result of run.steps) {
          const parsed = Number.isFinite(result.value) && parseStep(run, result, units);
          if (!parsed) continue;
          const { equation, values, unit } = parsed;
          const value = toUnit(result.value, unit);
          const again = parseEquation(templateOf(equation));
          const where = `${result.step.id}: ${templateOf(equation)}`;
          if (equation.type === 'relation') {
            expect(again.comparison, where).toBe(equation.comparison);
            const [left, right] = [again.left, again.right].map((side) => valueOf(side, values, value));
            if (equation.comparison === '=') expect(closeEnough(left, right, right), where).toBe(true);
            continue;
          }
          // Where terms cancel, the rounding of a printed constant is measured against the terms.
          const scale = Math.max(
            Math.abs(value),
            ...termsOf(equation).map((term) => Math.abs(valueOf(term, values))),
          );
          const found = valueOf(equation, values);
          expect(
            closeEnough(found, value, scale) || Math.abs(found - value) < 1e-12,
            `${where} gives ${found}, not ${value}`,
          ).toBe(true);
          expect(closeEnough(valueOf(again, values), found, 1e-3 * scale), where).toBe(true);
        }
      }),
      { numRuns: runs(15, 200), endOnFailure: true },
    );
  },
);

function termsOf(expression) {
  return ['+', '-'].includes(expression.operator)
    ? [expression.left, expression.right].flatMap(termsOf)
    : [expression];
}
