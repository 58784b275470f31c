import type { Verdict } from '../../../engine/coefficient/safety.ts';
import type { Cut } from '../../../engine/shaft/sections.ts';
import { message, type Message, type MessageValue } from '../../../i18n/say.ts';
import { STRAIN_LIFE_LESSON } from '../../../sheet/explain.ts';
import type { Text } from '../../../i18n/text.ts';
import { SECTION_LABELS } from '../../../topics/shaft-life/sheets/shaft-section.sheet.ts';
import type { AssessedSection, Outcome } from '../assess.ts';
import type { Route } from '../design.ts';

export const ROUTE_LABELS: Record<Route, Text> = {
  marin: { en: 'Marin route', es: 'Método de Marin' },
  coefficient: { en: 'Coefficient method', es: 'Método de los coeficientes' },
};

/** A sign beside the word, so that colour is never the only signal. */
export const VERDICT_LOOKS: Record<Verdict, { sign: string; tone: string }> = {
  fails: { sign: '✗', tone: 'tone-red' },
  passes: { sign: '✓', tone: 'tone-green' },
  oversized: { sign: '▲', tone: 'tone-blue' },
};

const words = {
  section: { en: '{type} at {x}', es: '{type} en {x}' },
  one: { en: 'section {numbers}', es: 'la sección {numbers}' },
  several: { en: 'sections {numbers}', es: 'las secciones {numbers}' },
  left: { en: 'Just left of {x}', es: 'Justo a la izquierda de {x}' },
  right: { en: 'Just right of {x}', es: 'Justo a la derecha de {x}' },
  infinite: { en: 'infinite', es: 'infinita' },
  short: { en: 'under 1000 cycles (see {lesson})', es: 'menos de 1000 ciclos (ver la {lesson})' },
  unknown: { en: 'not known', es: 'desconocida' },
};

export function lengthOf(value: number): MessageValue {
  return { value: Number(value.toPrecision(10)), kind: 'length', given: true };
}

export function sectionName({ type, x }: AssessedSection): Message {
  return message(words.section, { type: SECTION_LABELS[type], x: lengthOf(x) });
}

/** “section 3” or “sections 2, 4”, so that a lone number is not taken for a count. */
export function sectionList(sections: readonly AssessedSection[]): Message {
  const numbers = sections.map(({ number }) => number).join(', ');
  return message(sections.length === 1 ? words.one : words.several, { numbers });
}

export function cutName({ x, side }: Cut): Message {
  return message(words[side], { x: lengthOf(x) });
}

export function lifeValue(life: Outcome['life']): MessageValue {
  if (life === undefined) return words.unknown;
  if (life === 'short') return message(words.short, { lesson: STRAIN_LIFE_LESSON });
  return life === Infinity ? words.infinite : { value: life, kind: 'cycles' };
}

/** Stays the same while other entries are edited, so that a chosen section stays chosen. */
export function sectionKey({ owner, x }: AssessedSection): string {
  return owner ? `${owner.list}.${owner.index}` : String(x);
}
