import { globSync } from 'node:fs';
import { basename } from 'node:path';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { typeset } from '../../src/components/equation/typeset.ts';
import { METHOD_NAMES } from '../../src/engine/method.ts';
import { say } from '../../src/i18n/say.ts';
import { coherentUnit } from '../../src/quantity/kinds.ts';
import { toUnit } from '../../src/quantity/units.ts';
import { fillSlots, writeStep } from '../../src/sheet/equation.ts';
import { explainProblem, noteOf } from '../../src/sheet/explain.ts';
import { runSheet } from '../../src/sheet/run.ts';
import { SHEETS } from '../../src/catalogue/sheets.ts';
import { mathmlProblems } from '../../src/site/build/check-mathml.ts';
import { calculate } from '../support/calculator.ts';
import { parseStep } from '../support/parse-step.ts';
import { anyMethod, awkwardInputs, between, slidInputs } from '../support/random-inputs.ts';
import { runs } from '../support/runs.ts';

test('every sheet file is registered, under its own name', () => {
  const files = globSync('src/topics/**/*.sheet.ts').map((file) => basename(file, '.sheet.ts'));
  expect(SHEETS.map(({ id }) => id).sort()).toEqual(files.sort());
});

test('a negative value gets brackets, with no change to the TeX around it', () => {
  const sheet = SHEETS.find(({ id }) => id === 'plane-stress');
  const [positive, negative] = [40, -40].map((sigmaY) => {
    const run = runSheet(sheet, { sigmaX: 120, sigmaY, tauXY: 80 });
    const centre = run.steps.find(({ step }) => step.id === 'centre');
    return writeStep(run, centre, { language: 'en', units: 'si', decimal: '.' }).substituted;
  });
  expect(positive.slots).toEqual(['120', '40']);
  expect(negative.slots).toEqual(['120', '(−40)']);
  expect(negative.tex).toBe(positive.tex);
});

test('an angle small enough for a power of ten is valid TeX', () => {
  const run = runSheet(
    SHEETS.find(({ id }) => id === 'cracked-plate'),
    { ai: 0.001 },
  );
  const theta = run.steps.find(({ step }) => step.id === 'theta');
  const { result } = writeStep(run, theta, { language: 'en', units: 'si', decimal: '.' });
  expect(() => typeset(result.tex)).not.toThrow();
  expect(calculate(fillSlots(result))).toBeCloseTo(0.0009, 9);
});

/** How far the result can move when each printed number is off by its rounding to four figures. */
function roundingSlack({ tex, slots }, evaluate) {
  const exact = evaluate(fillSlots({ tex, slots }));
  return slots.reduce((slack, slot, index) => {
    if (tex.includes(`10^{\\text{SLOT${index}Z}}`)) return slack;
    const moved = [1.0006, 0.9994].map((times) => {
      const nudge = (digits) => (Number(digits.replaceAll('\u202f', '')) * times).toFixed(12);
      const nudged = slots.with(index, slot.replace(/[\d.\u202f]+/, nudge));
      return Math.abs(evaluate(fillSlots({ tex, slots: nudged })) - exact) || 0;
    });
    return slack + Math.max(...moved);
  }, 0);
}

function expectEquationToHold(run, result, units) {
  const { substituted, implicit } = writeStep(run, result, { language: 'en', units, decimal: '.' });
  if (
    !substituted ||
    !Number.isFinite(result.value) ||
    /\\le|\\ge|[<>]/.test(substituted.tex.replaceAll('\\left', ''))
  )
    return;
  const value = toUnit(result.value, coherentUnit(result.step.kind, units));
  const side = (index) => (tex) => calculate(implicit ? tex.split('=')[index] : tex, value);
  const expected = implicit ? side(1)(fillSlots(substituted)) : value;
  const residual = (tex) => side(0)(tex) - (implicit ? side(1)(tex) : value);
  // Both parts are relative, so a damage of 10⁻⁷ is held as tightly as a stress.
  // A life is printed to three figures, so it may be off by half a per cent.
  const readsLife = Object.values(parseStep(run, result, units).variables).some(
    ({ kind }) => kind === 'cycles',
  );
  const slack = (readsLife ? 0.005 : 0.004) * Math.abs(expected) + roundingSlack(substituted, residual);
  expect(
    Math.abs(residual(fillSlots(substituted))),
    `${result.step.id} in ${units}: ${fillSlots(substituted)} should be ${value}`,
  ).toBeLessThanOrEqual(slack);
}

test('the calculator catches a small value that is wrong', () => {
  const run = runSheet(
    SHEETS.find(({ id }) => id === 'miner'),
    { n2: 1 },
  );
  const damage = run.steps.find(({ step }) => step.id === 'D2');
  expect(damage.value).toBeLessThan(1e-4);
  expectEquationToHold(run, damage, 'si');
  expect(() => expectEquationToHold(run, { ...damage, value: 2 * damage.value }, 'si')).toThrow('should be');
});

/** Half the time, one of the steps that a reader may type in, anywhere on its slider. */
function someStepGiven({ steps }) {
  const givens = steps
    .filter(({ given }) => given)
    .map(({ id, given }) => fc.record({ [id]: between(...(given.slider ?? given.range)) }));
  return givens.length > 0 ? fc.option(fc.oneof(...givens), { nil: {}, freq: 2 }) : fc.constant({});
}

describe.each(SHEETS.map((sheet) => [sheet.id, sheet]))('%s', (_, sheet) => {
  test.each(METHOD_NAMES)('its defaults give every step a value under %s', (method) => {
    const run = runSheet(sheet, {}, method);
    expect(run.problems.filter(({ code }) => code !== 'outside-fit' || method === 'shigley')).toEqual([]);
    expect(run.steps.length).toBeGreaterThan(0);
  });

  test('each substituted equation, keyed into a calculator, gives its result in either unit system', async () => {
    await fc.assert(
      fc.property(slidInputs(sheet), someStepGiven(sheet), anyMethod, (inputs, given, method) => {
        const run = runSheet(sheet, { ...inputs, ...given }, method);
        for (const result of run.steps)
          for (const units of ['si', 'us']) expectEquationToHold(run, result, units);
      }),
      { numRuns: runs(30, 300), endOnFailure: true },
    );
  });

  test('any input gives values or worded problems, and valid TeX: never NaN', async () => {
    await fc.assert(
      fc.property(
        fc.oneof(slidInputs(sheet), awkwardInputs(sheet)),
        anyMethod,
        fc.constantFrom('si', 'us'),
        (inputs, method, units) => {
          const run = runSheet(sheet, inputs, method);
          const display = { language: 'es', units, decimal: ',' };
          expect(Object.values(run.values).filter(Number.isNaN)).toEqual([]);
          if (run.steps.some(({ status }) => status === 'blocked')) expect(run.problems).not.toEqual([]);
          const messages = [
            ...run.problems.map((problem) => explainProblem(problem, sheet)),
            ...run.steps.flatMap((result) => noteOf(run, result) ?? []),
          ];
          for (const text of messages)
            expect(say(text, display).replace(/\$[^$]*\$/g, '')).not.toMatch(/NaN|undefined|—|\{/);
          for (const result of run.steps) {
            const { symbol, formula, substituted, result: outcome } = writeStep(run, result, display);
            const parts = [
              symbol,
              formula,
              substituted && fillSlots(substituted),
              outcome && fillSlots(outcome),
            ].filter(Boolean);
            expect(parts.join(' ')).not.toMatch(/NaN|undefined|Infinity|—|@/);
            for (const tex of [symbol, formula, substituted?.tex, outcome?.tex])
              if (tex) expect(mathmlProblems(typeset(tex))).toEqual([]);
          }
        },
      ),
      { numRuns: runs(15, 200), endOnFailure: true },
    );
  });
});
