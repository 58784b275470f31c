import type { Problem, ProblemCode } from '../engine/problem.ts';
import type { Shown } from '../i18n/display.ts';
import { message, type Citation, type Message, type MessageValue, type Sayable } from '../i18n/say.ts';
import type { Text } from '../i18n/text.ts';
import { scopeOf, unlessBlocked, type Run, type StepResult } from './run.ts';
import { findMember, isChoice, type Sheet } from './sheet.ts';

export const STRAIN_LIFE_LESSON: Citation = { en: 'lesson 13', es: 'lección 13', page: 'strain-life' };

const PROBLEMS: Record<ProblemCode, Text> = {
  'not-a-number': { en: '{subject} must be a number.', es: '{subject} debe ser un número.' },
  'not-whole': { en: '{subject} must be a whole number.', es: '{subject} debe ser un número entero.' },
  'unknown-choice': {
    en: '{subject}: choose one of the options.',
    es: '{subject}: elige una de las opciones.',
  },
  'out-of-range': {
    en: '{subject} must be {range}; it is {value}.',
    es: '{subject} debe valer {range}, y vale {value}.',
  },
  'outside-fit': {
    en: 'The data behind this step hold for {subject} {range}. Here it is {value}, and the data are not stretched that far.',
    es: 'Los datos de este paso sirven si {subject} vale {range}. Aquí vale {value}, y no se extrapolan.',
  },
  'no-data': {
    en: 'This method has no data for this shape under this load. Choose another, or give the factor directly.',
    es: 'Este método no tiene datos para esta forma con esta carga. Elige otra, o da el factor directamente.',
  },
  'steel-only': {
    en: 'The temperature rules are for steel. For another metal keep {subject} {range}, or give the factor directly.',
    es: 'Las reglas de temperatura son para acero. Con otro metal, {subject} debe valer {range}; si no, da el factor directamente.',
  },
  'yield-above-ultimate': {
    en: 'The yield strength ({value}) cannot exceed the ultimate strength ({max}): a metal yields before it breaks.',
    es: 'El límite de fluencia ({value}) no puede superar la resistencia última ({max}): un metal fluye antes de romperse.',
  },
  'must-exceed': {
    en: '{subject} ({value}) must be greater than {bound} ({min}).',
    es: '{subject} ({value}) debe ser mayor que {bound} ({min}).',
  },
  'must-be-below': {
    en: '{subject} ({value}) must be less than {bound} ({max}).',
    es: '{subject} ({value}) debe ser menor que {bound} ({max}).',
  },
  'must-not-exceed': {
    en: '{subject} ({value}) cannot be greater than {bound} ({max}).',
    es: '{subject} ({value}) no puede ser mayor que {bound} ({max}).',
  },
  'limit-above-line': {
    en: 'The endurance limit ({value}) must be below the strength at 1000 cycles ({max}), or the line would not fall.',
    es: 'El límite de fatiga ({value}) debe ser menor que la resistencia a 1000 ciclos ({max}); si no, la recta no bajaría.',
  },
  'low-cycle-life': {
    en: 'A life of {value} is under 1000 cycles. That is low-cycle fatigue, where the S-N line does not apply: use strain-life ({lesson}).',
    es: 'Una vida de {value} no llega a 1000 ciclos. Eso es fatiga de bajo número de ciclos, donde la recta S-N no se aplica: usa el enfoque deformación-vida ({lesson}).',
  },
  'low-cycle-stress': {
    en: '{value} is above the strength at 1000 cycles ({max}). The life is under 1000 cycles, where the S-N line does not apply: expect yielding, and check for fracture on the first load. Strain-life ({lesson}) covers such lives.',
    es: '{value} supera la resistencia a 1000 ciclos ({max}). La vida no llega a 1000 ciclos, donde la recta S-N no se aplica: cabe esperar fluencia, y hay que comprobar la rotura en la primera carga. El enfoque deformación-vida ({lesson}) trata esas vidas.',
  },
  'no-endurance-limit': {
    en: 'This metal has no endurance limit, so no stress gives it an infinite life. Choose a number of cycles.',
    es: 'Este metal no tiene límite de fatiga: ninguna tensión le da vida infinita. Elige un número de ciclos.',
  },
  'static-fracture': {
    en: 'A stress of {value} reaches the ultimate strength ({max}). The part breaks on the first load, so it has no fatigue life.',
    es: 'Una tensión de {value} alcanza la resistencia última ({max}). La pieza se rompe en la primera carga, así que no tiene vida a fatiga.',
  },
  'past-boundary': {
    en: 'The part of the stress that stays fixed is already past this boundary, so there is no safety factor along this load line.',
    es: 'La parte de la tensión que se mantiene fija ya rebasa este límite, así que no hay coeficiente de seguridad en esta recta de carga.',
  },
  'several-solutions': {
    en: 'More than one value of {subject} meets this condition: the least is {min} and the greatest {max}. The working uses {value}.',
    es: 'Más de un valor de {subject} cumple esta condición: el menor es {min} y el mayor, {max}. El cálculo usa {value}.',
  },
  'jumps-past': {
    en: 'No value of {subject} gives exactly this: {bound} jumps past it at {value}.',
    es: 'Ningún valor de {subject} da exactamente eso: {bound} lo pasa de un salto en {value}.',
  },
  'not-solved': {
    en: '{subject} cannot be found while another value is missing.',
    es: 'No se puede hallar {subject} mientras falte otro valor.',
  },
  'no-solution': {
    en: 'No value of {subject} meets this condition with these givens.',
    es: 'Ningún valor de {subject} cumple esta condición con estos datos.',
  },
  'undefined-result': {
    en: '{subject} is not defined for these values.',
    es: '{subject} carece de valor definido con estos datos.',
  },
};

const BETWEEN: Text = { en: 'between {min} and {max}', es: 'entre {min} y {max}' };
const AT_LEAST: Text = { en: 'at least {min}', es: 'al menos {min}' };
const AT_MOST: Text = { en: 'at most {max}', es: 'como máximo {max}' };
const FINITE: Text = { en: 'finite', es: 'una cantidad finita' };

function nameOf(name: string, sheet: Sheet | undefined): MessageValue {
  const member = sheet && findMember(sheet, name);
  return member && isChoice(member) ? member.label : `$${member?.symbol ?? name}$`;
}

/** A problem in plain words. With the sheet, names are shown as their symbols. */
export function explainProblem(problem: Problem & { at?: string }, sheet?: Sheet): Message {
  const { code, subject = problem.at ?? '', bound = '', value = NaN, kind = 'number' } = problem;
  const [lowest, highest] = problem.range ?? [-Infinity, Infinity];
  const quantity = (amount: number): Shown => ({ value: amount, kind, given: true });
  const limits = { min: quantity(lowest), max: quantity(highest) };
  const hasMin = lowest > -Number.MAX_VALUE;
  const hasMax = highest < Number.MAX_VALUE;
  const range = hasMin ? (hasMax ? BETWEEN : AT_LEAST) : hasMax ? AT_MOST : FINITE;
  const ownWords = sheet && findMember(sheet, problem.at ?? '')?.problems?.[code];
  return message(ownWords ?? PROBLEMS[code], {
    ...limits,
    range: message(range, limits),
    subject: nameOf(subject, sheet),
    bound: nameOf(bound, sheet),
    value: quantity(value),
    lesson: STRAIN_LIFE_LESSON,
  });
}

/** The problem at an input or step, in plain words. */
export function problemAt(run: Run, id: string): Message | undefined {
  const problem = run.problems.find(({ at }) => at === id);
  return problem && explainProblem(problem, run.sheet);
}

export function noteOf(run: Run, result: StepResult): Sayable | undefined {
  const { step, status } = result;
  return status === 'computed'
    ? unlessBlocked(() => step.note?.(scopeOf(run, result), run.method), undefined)
    : undefined;
}
