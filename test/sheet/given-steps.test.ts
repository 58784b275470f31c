import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { evaluate } from '../../src/catalogue/evaluate.ts';
import { sheetNamed, SHEETS } from '../../src/catalogue/sheets.ts';
import { isWithin } from '../../src/engine/problem.ts';
import { runSheet } from '../../src/sheet/run.ts';
import { anyMethod, slidInputs } from '../support/random-inputs.ts';
import { runs } from '../support/runs.ts';

const shown = (sheet, givens, method) =>
  runSheet(sheetNamed(sheet), givens, method).steps.map(({ step }) => step.id);

test('giving q at one fillet leaves the other alone', () => {
  expect(evaluate('two-fillet-plate', { q: 0.8 }).values.Kf2).toBeCloseTo(1.657, 3);
  expect(shown('two-fillet-plate', { q: 0.8 })).toContain('sqrtA');
  expect(shown('two-fillet-plate', { q: 0.8, q2: 0.8 })).not.toContain('sqrtA');
});

test('a step that served only a given value reports no problem', () => {
  const givens = { Sut: 300, Kt: 2 };
  const at = (more) => evaluate('notch', { ...givens, ...more }).problems.map((problem) => problem.at);
  expect(at({})).toEqual(['sqrtA']);
  expect(at({ q: 0.7 })).toEqual([]);
});

test('a given temperature factor is not counted again on Sut', () => {
  const hot = { Sut: 690, temperature: 450 };
  expect(shown('marin', hot, { temperature: 'ratio-on-sut' })).toContain('SutT');
  expect(evaluate('marin', { ...hot, kd: 0.85 }, { temperature: 'ratio-on-sut' }).values.SePrime).toBe(345);
});

test.each(SHEETS.map((sheet) => [sheet.id, sheet]))(
  'in %s, giving a step its own value changes nothing',
  async (_, sheet) => {
    await fc.assert(
      fc.property(slidInputs(sheet), anyMethod, (inputs, method) => {
        const { steps, values } = runSheet(sheet, inputs, method);
        for (const { step, value } of steps) {
          if (value === undefined || (step.given && !isWithin(value, step.given.range))) continue;
          const again = runSheet(sheet, { ...inputs, [step.id]: value }, method).values;
          const changed = Object.keys({ ...values, ...again }).filter((id) => again[id] !== values[id]);
          expect(changed, `after giving ${step.id}`).toEqual([]);
        }
      }),
      { numRuns: runs(10, 150), examples: [[{}, 'shigley']], endOnFailure: true },
    );
  },
);

// Anything can be typed in the solver, and a step that counts a loop must not take it at its word.
test.each([-1, 2.5, 1e9, 1e200])('no step of any sheet throws or runs away when given as %d', (value) => {
  for (const sheet of SHEETS)
    for (const { step } of runSheet(sheet).steps)
      expect(() => runSheet(sheet, { [step.id]: value }), `${sheet.id}: ${step.id}`).not.toThrow();
});

test('a count of cycles beyond the block leaves its damage without a value', () => {
  const { values, problems } = runSheet(sheetNamed('repeating-block'), { levels: 1e9 });
  expect(values.D).toBeUndefined();
  expect(problems).toContainEqual({ code: 'undefined-result', at: 'D' });
});
