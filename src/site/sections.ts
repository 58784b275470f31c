import type { Text } from '../i18n/text.ts';

export const SECTIONS = ['course', 'further', 'practice', 'labs', 'reference', 'teach'] as const;
export type Section = (typeof SECTIONS)[number];

export const SECTION_TITLES: Record<Section, Text> = {
  course: { en: 'Course', es: 'Curso' },
  further: { en: 'Going further', es: 'Para ir más allá' },
  practice: { en: 'Practice', es: 'Práctica' },
  labs: { en: 'Solver and labs', es: 'Resolutor y laboratorios' },
  reference: { en: 'Reference', es: 'Consulta' },
  teach: { en: 'For instructors', es: 'Para docentes' },
};

/** Lessons are numbered in one series across these sections. */
export function holdsLessons(section: Section | undefined): boolean {
  return section === 'course' || section === 'further';
}
