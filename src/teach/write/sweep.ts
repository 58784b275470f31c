// Draws many variants of an instructor's exercise, and tells what went wrong and at which field.
import { isWithin } from '../../engine/problem.ts';
import { message, type Sayable } from '../../i18n/say.ts';
import type { Text } from '../../i18n/text.ts';
import type { DrawProblem } from '../../practice/draw-problems.ts';
import { commonest, drawVariant } from '../../practice/draw.ts';
import type { NumericExercise } from '../../practice/exercise.ts';
import { explainDrawProblem } from '../../practice/explain-draw-problem.ts';
import { givenNames, valuesOf } from '../../practice/pools.ts';
import { placeholdersIn } from '../../practice/statement.ts';
import { MOST_MEAN_DRAWS, MOST_REDRAWN } from '../../practice/sweep.ts';
import type { Variant } from '../../practice/variant.ts';
import { fromShown, type UnitSystem } from '../../quantity/kinds.ts';
import { isChoice, memberOf, variableOf, type Sheet } from '../../sheet/sheet.ts';
import { compileNumeric } from './compile.ts';
import { limitsOf, otherUnits } from './givens.ts';
import type { Fault, OwnNumeric } from './own-exercise.ts';
import { givensBehind, isMoot, isNeutral } from './settle.ts';

export const SWEPT = 200;
/** Too many draws to go on with: the ranges are at fault whatever the rest would show. */
const MOST_DRAWS = MOST_MEAN_DRAWS * SWEPT;

const words = {
  outside: {
    en: '{value} is outside what the calculation accepts, {min} to {max}.',
    es: '{value} queda fuera de lo que admite el cálculo, de {min} a {max}.',
  },
  none: { en: 'No valid numbers can be drawn. {reason}', es: 'No se pueden generar datos válidos. {reason}' },
  seldom: {
    en: 'Only one draw in {count} is valid. {reason}',
    es: 'Solo es válido uno de cada {count} sorteos. {reason}',
  },
  tight: {
    en: '{reason} That happened in {share} of the draws: widen it.',
    es: '{reason} Ha ocurrido en el {share} de los sorteos: amplíala.',
  },
  hidden: {
    en: 'A hidden given: the answer rests on “{label}”, which students are not told.',
    es: 'Dato oculto: la respuesta depende de «{label}», que no se da a los estudiantes.',
  },
  unsaid: {
    en: 'A hidden given: students are not shown {value}, and the statement does not have that number.',
    es: 'Dato oculto: no se muestra {value} a los estudiantes, y el enunciado no contiene ese número.',
  },
  si: { en: 'If it is set in SI units: {fault}', es: 'Si se plantea en unidades SI: {fault}' },
  us: { en: 'If it is set in US units: {fault}', es: 'Si se plantea en unidades de EE. UU.: {fault}' },
} satisfies Record<string, Text>;

export interface Swept {
  faults: Fault[];
  /** Different sets of givens among `SWEPT` students. */
  distinct: number;
  /** The share of the draws that were thrown away, and the commonest reason. */
  refused?: { share: number; reason: Sayable };
}

function fieldOfGiven({ tables }: OwnNumeric, name: string): string {
  const table = Object.keys(tables).find((each) => tables[each]?.[0]?.si[name] !== undefined);
  return table ? `tables.${table}` : `givens.${name}`;
}

function fieldOf(own: OwnNumeric, { code, at }: DrawProblem): string {
  if (code === 'constraint') return `constraints.${own.constraints.indexOf(at)}`;
  if (code === 'rounding' || code === 'zero-key') return `parts.${at}.tolerance`;
  if (givenNames(own).includes(at)) return fieldOfGiven(own, at);
  return code !== 'problem' && own.parts.some(({ step }) => step === at) ? `parts.${at}` : 'givens';
}

function rangeFaults(own: OwnNumeric, exercise: NumericExercise, sheet: Sheet, units: UnitSystem): Fault[] {
  return givenNames(own).flatMap((name) => {
    const member = memberOf(sheet, name);
    if (isChoice(member)) return [];
    const [min, max] = limitsOf(sheet, name, units);
    const value = valuesOf(exercise, name, units).findLast((each) => !isWithin(Number(each), [min, max]));
    if (value === undefined) return [];
    const shown = (number: number): { value: number; kind: typeof member.kind; given: true } => ({
      value: fromShown(number, member.kind, units),
      kind: member.kind,
      given: true,
    });
    const text = message(words.outside, { value: shown(Number(value)), min: shown(min), max: shown(max) });
    return { field: fieldOfGiven(own, name), text };
  });
}

function hiddenFaults(own: OwnNumeric, variants: readonly Variant[]): Fault[] {
  const [first] = variants;
  if (!first) return [];
  const { sheet, exercise, givens, units } = first;
  const goals = own.parts.map(({ step }) => step);
  const stated = givenNames(own);
  const needed = new Set(
    variants.flatMap(({ run }) =>
      givensBehind(run, goals).filter((name) => stated.includes(name) || !isMoot(run, goals, name)),
    ),
  );
  const statements = Object.values(own.statement).filter((text) => text.trim());
  const isWritten = (name: string): boolean =>
    statements.every((text) =>
      text
        .match(/\d+(?:[.,]\d+)?/g)
        ?.some(
          (digits) =>
            Number(digits.replace(',', '.')) === Math.abs(Number(valuesOf(exercise, name, units)[0])),
        ),
    );
  return [...needed].flatMap((name): Fault[] => {
    const field = fieldOfGiven(own, name);
    if (!stated.includes(name))
      return [{ field, text: message(words.hidden, { label: memberOf(sheet, name).label }) }];
    const value = givens[name];
    const isShown = !own.implied.includes(name) || placeholdersIn(exercise.statement.en).includes(name);
    // Words give a zero or a one well enough: "no mean stress", "no notch".
    if (
      isShown ||
      typeof value !== 'number' ||
      [0, 1].includes(value) ||
      isNeutral(sheet, name, value) ||
      isWritten(name)
    )
      return [];
    const text = message(words.unsaid, { value: { value, kind: variableOf(sheet, name).kind, given: true } });
    return [{ field, text, isWarning: true }];
  });
}

function sweepIn(own: OwnNumeric, sheet: Sheet, units: UnitSystem): Swept {
  const exercise = compileNumeric(own);
  const faults = rangeFaults(own, exercise, sheet, units);
  if (faults.length > 0) return { faults, distinct: 0 };
  const blame = (problem: DrawProblem, text: Text, values = {}): Fault => ({
    field: fieldOf(own, problem),
    text: message(text, { ...values, reason: explainDrawProblem(problem, sheet) }),
  });
  const variants: Variant[] = [];
  const refused: DrawProblem[] = [];
  while (variants.length < SWEPT && refused.length <= MOST_DRAWS) {
    const draw = drawVariant(exercise, sheet, { seed: variants.length, units });
    if (!draw.ok) return { faults: [blame(draw.problem, words.none)], distinct: 0 };
    variants.push(draw.variant);
    refused.push(...draw.refused);
  }
  const draws = variants.length + refused.length;
  for (const { step } of own.parts) {
    const missed = refused.filter(({ code, at }) => code === 'rounding' && at === step);
    const share = { value: missed.length / (missed.length + variants.length), kind: 'percent', digits: 2 };
    if (missed.length > MOST_REDRAWN * variants.length)
      faults.push(blame(commonest(missed), words.tight, { share }));
  }
  // A tolerance that is too tight is one thing to mend, and has been told.
  const isTold = faults.length > 0 && commonest(refused).code === 'rounding';
  if (draws > MOST_MEAN_DRAWS * variants.length && !isTold)
    faults.push(blame(commonest(refused), words.seldom, { count: Math.round(draws / variants.length) }));
  const distinct = [
    ...new Map(variants.map((variant) => [JSON.stringify(variant.givens), variant])).values(),
  ];
  return {
    faults: [...faults, ...hiddenFaults(own, distinct)],
    distinct: distinct.length,
    refused:
      refused.length > 0
        ? { share: refused.length / draws, reason: explainDrawProblem(commonest(refused), sheet) }
        : undefined,
  };
}

/** The exercise must have no fault of form. What fails only in the other unit system is a warning. */
export function sweepOwn(own: OwnNumeric, sheet: Sheet, units: UnitSystem): Swept {
  const swept = sweepIn(own, sheet, units);
  if (swept.faults.some(({ isWarning }) => !isWarning)) return swept;
  const other = otherUnits(units);
  const elsewhere = sweepIn(own, sheet, other)
    .faults.filter(({ isWarning }) => !isWarning)
    .map(({ field, text }) => ({ field, text: message(words[other], { fault: text }), isWarning: true }));
  return { ...swept, faults: [...swept.faults, ...elsewhere] };
}
