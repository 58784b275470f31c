// The three ways to start an exercise: from a solved problem, from the bank, and from nothing.
import { DEFAULT_METHOD, type Method, type MethodChoice } from '../../engine/method.ts';
import { withDecimalMark } from '../../i18n/decimals.ts';
import type { Display, Shown } from '../../i18n/display.ts';
import { say, type Sayable } from '../../i18n/say.ts';
import { PLACEHOLDER } from '../../i18n/text.ts';
import { layoutOf } from '../../labs/solver/kinds.ts';
import { hasStart } from '../../labs/solver/work.ts';
import type { ChoiceExercise, NumericExercise } from '../../practice/exercise.ts';
import { givenNames } from '../../practice/pools.ts';
import { roundToDigits } from '../../quantity/format.ts';
import { shownUnit, toShown } from '../../quantity/kinds.ts';
import { CHOICE_LABELS, optionsOf } from '../../sheet/method-choices.ts';
import type { SheetProblem } from '../../sheet/problem-link.ts';
import { runSheet, type Run } from '../../sheet/run.ts';
import type { Sheet } from '../../sheet/sheet.ts';
import { newSeed } from '../assignment/assignment.ts';
import { fixedAt } from './givens.ts';
import { OWN_LIMITS, type OwnChoice, type OwnNumeric, type OwnPart, type Wording } from './own-exercise.ts';
import { givensBehind, isNeutral, sampleRuns, settle, type Spare } from './settle.ts';

const FIRST_STATEMENT = {
  en: 'Find what is asked from these givens.',
  es: 'Halla lo que se pide a partir de estos datos.',
};
const FIRST_PARTS = 3;

export const newId = (): string => `own-${newSeed()}`;

/** The steps that a student could be asked to work out. */
export function askable(run: Run): string[] {
  return run.steps
    .filter(({ step, status }) => status === 'computed' && !step.isAsked)
    .map(({ step }) => step.id);
}

export function partFor(run: Run, step: string): OwnPart {
  return { step, infinite: run.values[step] === Infinity ? 'allowed' : 'never' };
}

/** Students are told only the preset's name, so the statement must tell the rest. */
function methodChanges(method: MethodChoice, display: Display): string[] {
  const { preset: _, ...changes } = typeof method === 'string' ? { preset: method } : method;
  return Object.entries(changes).map(([name, value]) => {
    const choice = name as keyof Method;
    const option = optionsOf(choice)?.[value] ?? { en: String(value), es: String(value) };
    return `${say(CHOICE_LABELS[choice], display)}: ${say(option, display)}.`;
  });
}

/** It asks for the solver's first results, among those that the givens settle. Givens are in engine units. */
export function fromProblem(
  sheet: Sheet,
  { givens, method = DEFAULT_METHOD, title }: Omit<SheetProblem, 'sheet'>,
  display: Display,
): { own: OwnNumeric; spare: Spare } {
  const { language, units } = display;
  const run = runSheet(sheet, givens, method);
  const isKnown = (name: string): boolean =>
    name in givens || sheet.inputs.some((input) => input.id === name && hasStart(input));
  const steps = askable(run).filter((step) => run.values[step] !== 0);
  const settled = steps.filter((step) => givensBehind(run, [step]).every(isKnown));
  // Until a number is typed, all that is settled is a factor of 1 or so, and the sheet's own example serves better.
  const isBegun = settled.some((step) =>
    givensBehind(run, [step]).some((name) => typeof givens[name] === 'number'),
  );
  const offered = isBegun ? settled : steps;
  const results = layoutOf(sheet)
    .goals(run)
    .filter((step) => offered.includes(step))
    .slice(0, FIRST_PARTS);
  const goals = results.length > 0 ? offered.filter((step) => results.includes(step)) : offered.slice(-1);
  const stated = Object.entries(givens).filter(([name]) => !run.problems.some(({ at }) => at === name));
  const own: OwnNumeric = {
    type: 'numeric',
    id: newId(),
    title: { [language]: (title || say(sheet.title, display)).slice(0, OWN_LIMITS.title) },
    difficulty: 2,
    sheet: sheet.id,
    method,
    anyMethod: false,
    givens: Object.fromEntries(stated.map(([name, value]) => [name, fixedAt(sheet, name, value, units)])),
    tables: {},
    implied: stated.filter(([name, value]) => isNeutral(sheet, name, value)).map(([name]) => name),
    constraints: [],
    statement: { [language]: [FIRST_STATEMENT[language], ...methodChanges(method, display)].join(' ') },
    parts: goals.map((step) => partFor(run, step)),
  };
  return settle(own, {}, sheet, units);
}

/** The bank's wording in the reader's language, as it would be typed. */
function typed(sayable: Sayable, { language, decimal }: Display): Wording {
  const { text, values } = 'text' in sayable ? sayable : { text: sayable, values: {} };
  const written = withDecimalMark(text[language], decimal).replace(
    PLACEHOLDER,
    (placeholder, name: string) => {
      const quantity = (values as Record<string, Shown | undefined>)[name];
      if (!quantity) return placeholder;
      const { value, kind } = quantity;
      return `{${roundToDigits(toShown(value, kind, 'si'), 12)} ${shownUnit(kind, 'si')}}`;
    },
  );
  return { [language]: written };
}

export function copyOfNumeric(exercise: NumericExercise, sheet: Sheet, display: Display): OwnNumeric {
  const { version: _, widget: __, title, statement, constraints, parts, ...rest } = exercise;
  const own: OwnNumeric = {
    ...rest,
    id: newId(),
    title: typed(title, display),
    statement: typed(statement, display),
    constraints: constraints.map(({ text }) => text),
    parts: parts.map(({ ask, hint, ...part }) => ({
      ...part,
      ask: ask && typed(ask, display),
      hint: hint && typed(hint, display),
    })),
  };
  // What the bank leaves at its default gets a field here, and still goes without saying.
  const goals = parts.map(({ step }) => step);
  const defaults = sampleRuns(own, sheet, 'si').flatMap((run) =>
    givensBehind(run, goals)
      .filter((name) => !givenNames(own).includes(name))
      .map((name) => [name, fixedAt(sheet, name, run.inputs[name] ?? run.values[name] ?? 1, 'si')] as const),
  );
  return {
    ...own,
    givens: { ...own.givens, ...Object.fromEntries(defaults) },
    implied: [...new Set([...own.implied, ...defaults.map(([name]) => name)])],
  };
}

export function copyOfChoice(exercise: ChoiceExercise, display: Display): OwnChoice {
  const { version: _, title, question, working, options, ...rest } = exercise;
  return {
    ...rest,
    id: newId(),
    title: typed(title, display),
    question: typed(question, display),
    working: working.map((line) => (typeof line === 'string' ? line : typed(line, display))),
    options: options.map(({ text, why }) => ({ text: typed(text, display), why: typed(why, display) })),
  };
}

export function blankQuestion(): OwnChoice {
  const options = Array.from({ length: 3 }, () => ({ text: {}, why: {} }));
  const empty = { title: {}, question: {}, working: [] };
  return { type: 'concept', id: newId(), difficulty: 1, ...empty, options, right: -1, shuffle: true };
}
