import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readBank } from '../../scripts/support/bank.ts';
import { pinFile, pinned, PINS_FOLDER, pinsOf } from '../../scripts/support/pins.ts';
import { findExercise } from '../../src/practice/exercise.ts';
import { diagnose } from '../../src/practice/diagnose.ts';
import { drawVariant } from '../../src/practice/draw.ts';
import { mark } from '../../src/practice/mark.ts';
import { problemsOf, sweepExercise } from '../../src/practice/sweep.ts';
import { sheetNamed } from '../../src/catalogue/sheets.ts';
import { runs } from '../support/runs.ts';

const bank = readBank();
const SEEDS = runs(10, 1000);

describe.each(bank.map((exercise) => [`${exercise.id} v${exercise.version}`, exercise]))(
  '%s',
  (_, exercise) => {
    test('keeps the variants that links rely on', () => {
      expect(pinsOf(exercise), 'A new exercise is pinned by `npm run pin`').toBe(pinned(exercise));
    });

    if (exercise.type !== 'numeric') return;
    // A step that threw on one student's answer would stop the marking of the whole class.
    test('is marked and diagnosed after an absurd earlier answer', () => {
      const { variant } = drawVariant(exercise, sheetNamed(exercise.sheet), { seed: 1, units: 'si' });
      const { parts } = variant;
      for (const { step, key } of parts.slice(0, -1))
        for (const factor of runs([-1], [-1, 1e-9, 1e9, -1e9, 1e200])) {
          const answers = { [step]: String(key * factor), [parts.at(-1).step]: '-7.654e43' };
          const marks = mark(variant, answers, '.');
          expect(marks.at(-1).status).toBe('wrong');
          expect(() => diagnose(variant, marks, parts.length - 1)).not.toThrow();
        }
    });

    test(`passes the sweep of ${SEEDS} seeds in each unit system`, () => {
      const sweep = sweepExercise(
        exercise,
        sheetNamed(exercise.sheet),
        SEEDS,
        findExercise(bank, exercise.id) === exercise,
      );
      expect(problemsOf(sweep)).toEqual([]);
      expect(sweep.checks.valid.passed).toBe(2 * SEEDS);
    });
  },
);

test('every version that was ever pinned still opens', () => {
  const files = readdirSync(PINS_FOLDER).map((file) => `${PINS_FOLDER}/${file}`);
  expect(bank.map(pinFile)).toEqual(expect.arrayContaining(files));
});
