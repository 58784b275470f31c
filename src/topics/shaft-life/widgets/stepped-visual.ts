import type { DiagramName } from '../charts/shaft-diagrams.ts';
import { message, type Sayable } from '../../../i18n/say.ts';
import { STRAIN_LIFE_LESSON } from '../../../sheet/explain.ts';
import steppedShaftFigure from '../figures/stepped-shaft.figure.tsx';
import type { Visual } from '../../../components/widget/definition.ts';
import type { View } from '../../../components/widget/view.ts';

const SECTIONS = ['1', '2', '3'] as const;

const words = {
  shaft: { en: 'Shaft', es: 'Eje' },
  finite: {
    en: 'Section {name} is critical. Its life is about {life}.',
    es: 'La sección {name} es la crítica. Su vida es de unos {life}.',
  },
  infinite: {
    en: 'Section {name} is critical, and its life is infinite.',
    es: 'La sección {name} es la crítica, y su vida es infinita.',
  },
  short: {
    en: 'Section {name} is critical, and would not last 1000 cycles: see strain-life ({lesson}).',
    es: 'La sección {name} es la crítica, y no duraría 1000 ciclos: consulta el enfoque deformación-vida ({lesson}).',
  },
};

function criticalSection({ values }: View): string | undefined {
  return values.n === undefined ? undefined : SECTIONS.find((name) => values[`n${name}`] === values.n);
}

export function criticalVerdict(view: View): Sayable | undefined {
  const name = criticalSection(view);
  if (!name) return undefined;
  const life = view.values[`N${name}`];
  if (life === undefined) return message(words.short, { name, lesson: STRAIN_LIFE_LESSON });
  return message(life === Infinity ? words.infinite : words.finite, {
    name,
    life: { value: life, kind: 'cycles' },
  });
}

export function steppedVisual(diagrams: readonly DiagramName[], marksCritical = true): Visual {
  return {
    name: words.shaft,
    figure: (view) => steppedShaftFigure(view, diagrams, marksCritical ? criticalSection(view) : undefined),
  };
}
