import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readBank } from '../../scripts/support/bank.ts';
import { sheetNamed, SHEETS } from '../../src/catalogue/sheets.ts';
import { readJsonText, writeJsonFile } from '../../src/files/json-file.ts';
import { pack, unpack } from '../../src/files/pack.ts';
import { defaultDisplay } from '../../src/i18n/display.ts';
import { say } from '../../src/i18n/say.ts';
import { splitSymbols } from '../../src/i18n/symbol.ts';
import { compileExercise } from '../../src/practice/bank/compile.ts';
import { currentExercises } from '../../src/practice/exercise.ts';
import { mark } from '../../src/practice/mark.ts';
import { solutionOf } from '../../src/practice/solution.ts';
import { statementOf } from '../../src/practice/statement.ts';
import { EXAMPLE_PROBLEMS } from '../../src/labs/solver/examples.ts';
import { problemOf } from '../../src/sheet/problem-link.ts';
import { runSheet } from '../../src/sheet/run.ts';
import { ASSIGNMENT, readAssignment } from '../../src/teach/assignment/assignment-format.ts';
import { pose } from '../../src/teach/assignment/pose.ts';
import { itemCarrying } from '../../src/teach/assignment/tasks.ts';
import { writeMoodle } from '../../src/teach/lms/moodle.ts';
import { writeQti } from '../../src/teach/lms/qti.ts';
import { groupOf, quizOf } from '../../src/teach/lms/questions.ts';
import { compileOwn, versionOf } from '../../src/teach/write/compile.ts';
import { faultsOf } from '../../src/teach/write/faults.ts';
import { inBothSystems, rangeAround } from '../../src/teach/write/givens.ts';
import { KEPT } from '../../src/teach/write/kept.ts';
import { OWN_EXERCISE } from '../../src/teach/write/own-format.ts';
import { settle } from '../../src/teach/write/settle.ts';
import { copyOfChoice, copyOfNumeric, fromProblem } from '../../src/teach/write/start.ts';
import { sweepOwn } from '../../src/teach/write/sweep.ts';
import { textOf } from '../../src/teach/write/wording.ts';
import { writeYaml } from '../../src/teach/write/yaml.ts';
import { HOMEWORK, specimenAnswers, tasksIn } from '../support/assignments.ts';
import { draw, words } from '../support/exercises.ts';
import { always, QUESTION, SPECIMEN } from '../support/own-exercises.ts';
import { runs } from '../support/runs.ts';

const sheet = sheetNamed('sn-curve');
const EN = defaultDisplay('en');
const ES = defaultDisplay('es');
const carrying = (...owns) => ({ ...HOMEWORK, items: owns.map(itemCarrying) });
const told = (faults) => faults.map(({ field, text }) => `${field}: ${words(text)}`);
const withGivens = (givens, more = {}) => ({
  ...SPECIMEN,
  givens: { ...SPECIMEN.givens, ...givens },
  ...more,
});
const range = (from, to, step) => inBothSystems(sheet, 'stress', { from, to, step }, 'si');
const fixture = (name) => readFileSync(`test/fixtures/own-exercises/${name}`, 'utf8');

describe('in an assignment', () => {
  const assignment = carrying(SPECIMEN, QUESTION);

  test('it survives the link and the file, and is marked with follow-through', () => {
    for (const text of [pack(ASSIGNMENT, assignment), writeJsonFile(ASSIGNMENT, assignment)])
      expect(readAssignment(text).value).toEqual(assignment);
    const variant = pose(assignment, tasksIn(assignment)[0], '007');
    const { stress } = variant.givens;
    const statuses = (answers) => mark(variant, answers, '.').map(({ status }) => status);
    expect(statuses(specimenAnswers({ Sut: 620, f: 0.86, stress }))).toEqual(['right', 'right']);
    expect(statuses({ b: '-0.1', N: String(1000 * (stress / (0.86 * 620)) ** -10) })).toEqual([
      'wrong',
      'follow-through',
    ]);
    expect(words(solutionOf(variant)[0].idea)).toMatch(/^Find b from .*Se/);
  });

  test('it is exported like any other', () => {
    const groups = tasksIn(assignment).map((task, index) =>
      groupOf(assignment, task, index, { variants: 3, decimal: '.' }),
    );
    const xml = writeMoodle(quizOf(assignment, groups));
    expect(xml).toContain('1. Problem 6.3');
    expect(xml).toMatch(/NUMERICAL:=-0\.0785/);
    expect(xml).toContain('Indefinidamente');
  });

  test('what was stored and sent opens, with the same numbers', () => {
    const sent = readAssignment(fixture('link.v2.txt')).value;
    expect(sent.items.map(({ own }) => own)).toEqual([SPECIMEN, QUESTION]);
    expect(['a', 'b', 'c'].map((id) => pose(sent, tasksIn(sent)[0], id).givens.stress)).toEqual(
      JSON.parse(fixture('stresses.json')),
    );
    expect(readJsonText(OWN_EXERCISE, fixture('exercise.v1.json')).value).toEqual(SPECIMEN);
    expect(KEPT.is(JSON.parse(fixture('storage.v1.json')))).toBe(true);
  });

  test('its version follows what is asked, and not the wording or the key', () => {
    expect(versionOf({ ...SPECIMEN, statement: { es: 'Otro {stress}' } })).toBe(versionOf(SPECIMEN));
    expect(versionOf({ ...QUESTION, right: 0 })).toBe(versionOf(QUESTION));
    expect(versionOf(withGivens({ f: always(0.9) }))).not.toBe(versionOf(SPECIMEN));
    expect(versionOf({ ...QUESTION, options: QUESTION.options.toReversed() })).not.toBe(versionOf(QUESTION));
  });

  test.each([
    ['21 exercises', carrying(...Array.from({ length: 21 }, (_, n) => ({ ...QUESTION, id: `own-${n}` })))],
    ['13 parts', carrying({ ...SPECIMEN, parts: Array(13).fill(SPECIMEN.parts[0]) })],
    ['a long statement', carrying({ ...SPECIMEN, statement: { en: 'a'.repeat(2001) } })],
    ['a path for a sheet', carrying({ ...SPECIMEN, sheet: '../x' })],
    ['a bank id', carrying({ ...SPECIMEN, id: 'specimen-life' })],
  ])('a link with %s is refused', (_, sent) => {
    expect(unpack(ASSIGNMENT, pack(ASSIGNMENT, sent))).toEqual({ ok: false, reason: 'damaged' });
  });
});

test.each([
  ['Bolt 8.8, pages 1..3', 'Bolt 8.8, pages 1.\u2060.3', []],
  ['From $5 to $6, $S_{ut}$', 'From ＄5 to ＄6, $S_{ut}$', ['S_{ut}']],
  ['$\\href{a}{b}$ $S_{1:SA:=x}$', '＄\\href{a}{b}＄ ＄S_{1:SA:=x}＄', []],
])('text stays text: %s', (typed, shown, symbols) => {
  const said = say(textOf({ en: typed }), ES);
  expect([said, splitSymbols(said).filter((_, index) => index % 2)]).toEqual([shown, symbols]);
});

test.each([
  [{ ...SPECIMEN, statement: { en: '{N}' } }, /^statement: \{N\} is not a given/],
  [{ ...SPECIMEN, title: { en: '{constructor}' } }, /^title: /],
  [{ ...SPECIMEN, statement: { en: '{Sut}', es: 'Nada' } }, /^statement: \{Sut\} stands in one language/],
  [{ ...SPECIMEN, implied: ['stress'] }, /^givens.stress: It varies/],
  [withGivens({ stress: range(500, 340, 10) }), /^givens.stress: The range ends below/],
  [withGivens({ stress: range(340, 505, 10) }), /^givens.stress: .*whole number of steps/],
  [withGivens({ stress: range(340, 500, 1e-9) }), /^givens.stress: .*at most 10.?000 values/],
  [withGivens({ load: always('toString') }), /^givens.load: /],
  [withGivens({ nothing: always(1) }), /^givens.nothing: /],
  [withGivens({ b: always(-0.1) }), /^parts: “b”/],
  [{ ...SPECIMEN, method: { size: 'none' } }, /^method: /],
  [{ ...SPECIMEN, constraints: ['N > (1)'] }, /^constraints.0: Write a comparison/],
  [{ ...SPECIMEN, constraints: ['', 'load > 1'] }, /^constraints.1: “load”/],
  [{ ...SPECIMEN, parts: [{ step: 'N', factor: 9, infinite: 'never' }] }, /^parts.N.tolerance: /],
  [{ ...QUESTION, right: -1 }, /^options: Mark the right/],
  [{ ...QUESTION, question: { es: 'A {2,5 mm}' } }, /^question: Between braces/],
  [{ ...QUESTION, working: ['\\href{a}{b}'] }, /^working.0: \\href is not/],
  [{ ...QUESTION, working: ['\\frac{1}{'] }, /^working.0: This is not valid/],
  [
    { ...QUESTION, working: Array(12).fill({ en: 'é'.repeat(500), es: 'é'.repeat(500) }) },
    /^: .*at most 16.?000/,
  ],
])('a fault is named at its field: %#', (own, fault) => {
  expect(told(faultsOf(own, sheet))).toEqual([expect.stringMatching(fault)]);
});

describe('the sweep', () => {
  const { Se: _, Sut: __, ...withoutStrengths } = SPECIMEN.givens;

  test('counts the variants of a sound exercise', () => {
    expect(sweepOwn(SPECIMEN, sheet, 'si')).toMatchObject({ faults: [], distinct: 17 });
  });

  test.each([
    [withGivens({ stress: range(100, 200, 10) }), /^parts.N: No valid numbers.*infinite/],
    [withGivens({ Sut: always(1e6) }), /^givens.Sut: .* is outside/],
    [{ ...SPECIMEN, constraints: ['', 'N < 10'] }, /^constraints.1: No valid numbers/],
    [
      withGivens({ stress: range(340, 500, 1) }, { constraints: ['stress > 498'] }),
      /^constraints.0: Only one draw in/,
    ],
    [{ ...SPECIMEN, givens: withoutStrengths }, /^givens.Sut: A hidden given/],
    [{ ...SPECIMEN, implied: ['Sut'] }, /^givens.Sut: A hidden given: students are not shown 620 MPa/],
    [
      { ...SPECIMEN, parts: [{ step: 'N', factor: 1.001, infinite: 'never' }] },
      /^parts.N.tolerance: A student who rounds each step.*widen it/,
    ],
    [withGivens({ Sut: always(620, 1e6) }), /^givens.Sut: If it is set in US units/],
  ])('says what is wrong and where: %#', (own, fault) => {
    expect(told(sweepOwn(own, sheet, 'si').faults)).toContainEqual(expect.stringMatching(fault));
  });
});

test('a given that no part needs is put aside, and comes back as it was', () => {
  const fewer = settle(
    { ...SPECIMEN, statement: { en: 'Slope?' }, parts: SPECIMEN.parts.slice(0, 1) },
    {},
    sheet,
    'si',
  );
  expect(Object.keys(fewer.own.givens)).not.toContain('stress');
  const again = settle({ ...fewer.own, parts: SPECIMEN.parts }, fewer.spare, sheet, 'si');
  expect(again.own.givens.stress).toEqual(SPECIMEN.givens.stress);
});

test('values stated in US units get round SI ones, and a suggested range keeps to the limits', () => {
  // 50 to 70 kpsi is 344.7 to 482.6 MPa.
  expect(inBothSystems(sheet, 'stress', { from: 50, to: 70, step: 2 }, 'us').si).toEqual({
    from: 350,
    to: 480,
    step: 10,
  });
  expect(rangeAround(32, [2.79, 36])).toEqual({ from: 24, to: 36, step: 2 });
});

describe('from the solver', () => {
  const { value } = EXAMPLE_PROBLEMS.shoulder;
  const part = sheetNamed(value.sheet);
  const { own } = fromProblem(part, value, EN);

  test('it asks for the solver’s results, and states only what they rest on', () => {
    expect(own.parts.map(({ step }) => step)).toEqual(['N', 'nGoodman', 'nYield']);
    expect(Object.keys(own.givens)).toEqual(
      expect.arrayContaining(['grade', 'd', 'D', 'r', 'Ma', 'Tm', 'finish']),
    );
    expect(Object.keys(own.givens)).not.toContain('temper');
    expect(told(sweepOwn(own, part, 'si').faults)).toEqual([]);
  });

  test('with nothing typed yet, it asks for those results of an example', () => {
    const { own: blank } = fromProblem(part, { givens: {} }, EN);
    expect(blank.parts.map(({ step }) => step)).toEqual(['N', 'nGoodman', 'nYield']);
    expect(Object.keys(blank.givens)).toEqual(expect.arrayContaining(['Sut', 'd', 'Ma']));
  });

  test.each(Object.entries(EXAMPLE_PROBLEMS))(
    'the example %s is exported with its solution',
    (_, example) => {
      const assignment = carrying(fromProblem(sheetNamed(example.value.sheet), example.value, EN).own);
      const [{ own: made }] = assignment.items;
      const finite = carrying({ ...made, parts: made.parts.filter(({ infinite }) => infinite === 'never') });
      const group = groupOf(finite, tasksIn(finite)[0], 0, { variants: 1, decimal: '.' });
      expect(group.variants[0].blanks[0].solution.length).toBeGreaterThan(1);
      expect(Object.keys(unzipSync(writeQti(quizOf(finite, [group]))))).toContain('imsmanifest.xml');
    },
  );

  test('an infinite given survives the link', () => {
    expect(unpack(OWN_EXERCISE, pack(OWN_EXERCISE, own)).value.givens.cycles.si).toEqual({
      values: [Infinity],
    });
  });

  test('a choice that comes to matter is a hidden given', () => {
    const light = {
      ...own,
      givens: {
        ...own.givens,
        material: always('aluminium', 'aluminium'),
        Sut: always(280, 40),
        Sy: always(240, 35),
        Ma: always(100, 900),
        Tm: always(100, 900),
      },
      implied: [],
    };
    expect(told(sweepOwn(light, part, 'si').faults)).toContainEqual(
      expect.stringMatching(/^givens.temper: A hidden/),
    );
  });
});

test('a changed method is written into the first statement', () => {
  const { own } = fromProblem(
    sheet,
    { givens: { Sut: 620, stress: 400 }, method: { preset: 'shigley', steelLimitRatio: 0.45 } },
    ES,
  );
  expect(own.statement.es).toContain('del acero: 0,45.');
});

test.each(SHEETS.map((each) => [each.id, each]))(
  'the sheet %s makes a sound exercise and a file for the bank',
  (_, each) => {
    const { own } = fromProblem(each, problemOf(runSheet(each), 'shigley'), EN);
    expect(unpack(OWN_EXERCISE, pack(OWN_EXERCISE, own)).value).toEqual(own);
    expect(told(faultsOf(own, each))).toEqual([]);
    const drawn = draw(compileOwn(own));
    // Defaults were not chosen for an exercise, so they may lie where rounding matters.
    const refused = [drawn, draw(compileOwn(own), { units: 'us' })].find(({ ok }) => !ok);
    if (refused) return expect(['rounding', 'near-branch']).toContain(refused.problem.code);
    expect(solutionOf(drawn.variant)).toHaveLength(own.parts.length);
    const filed = compileExercise('trial.yaml', writeYaml({ ...own, lesson: 'notches' }, each));
    expect(draw(filed).variant.parts.map(({ key }) => key)).toEqual(
      drawn.variant.parts.map(({ key }) => key),
    );
  },
);

test('a copy of any exercise in the bank is sound, says the same, and saves as the same file', () => {
  const everyNth = runs(4, 1);
  for (const exercise of currentExercises(readBank()).filter((_, index) => index % everyNth === 0)) {
    const its = exercise.type === 'numeric' ? sheetNamed(exercise.sheet) : undefined;
    const own = its ? copyOfNumeric(exercise, its, ES) : copyOfChoice(exercise, ES);
    expect(unpack(OWN_EXERCISE, pack(OWN_EXERCISE, own)).ok, exercise.id).toBe(true);
    expect(told(faultsOf(own, its)), exercise.id).toEqual([]);
    const shown = (each) => {
      if (!its)
        return [
          each.right,
          ...[each.question, ...each.options.flatMap(Object.values)].map((text) => say(text, ES)),
        ];
      const { variant } = draw({ ...each, id: exercise.id, version: exercise.version });
      const { text, givens } = statementOf(variant);
      return [
        variant.parts.map(({ key, tolerance }) => [key, tolerance]),
        ...[text, ...givens].map((line) => say(line, ES)),
      ];
    };
    expect(shown(compileOwn(own)), exercise.id).toEqual(shown(exercise));
    const filed = compileExercise('copy.yaml', writeYaml(own, its));
    expect(shown(filed)[0], exercise.id).toEqual(shown(exercise)[0]);
    if (its && everyNth === 1)
      expect(
        told(sweepOwn(own, its, 'si').faults.filter(({ isWarning }) => !isWarning)),
        exercise.id,
      ).toEqual([]);
  }
});
