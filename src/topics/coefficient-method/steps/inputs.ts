import type { AsymmetryTable, Surface } from '../../../engine/coefficient/tables.ts';
import type { Text } from '../../../i18n/text.ts';
import { choiceInput, numberInput, type Input, type Scope } from '../../../sheet/sheet.ts';
import { ultimateInput, yieldInput } from '../../sn-diagram/steps/material.ts';
import { diameterInput } from '../../marin-factors/steps/size.ts';
import { largeSizeInput, radiusInput } from '../../notches/steps/stress-concentration.ts';

/** `other` is a notch that the tables lack: its `kSigma` and `kTau` must be given. */
export type CoefficientNotch = 'shoulder' | 'keyway' | 'plain' | 'other';

export const isShoulder = ({ notch }: { notch?: Scope[string] }): boolean => notch === 'shoulder';

export const SURFACE_LABELS: Record<Surface, Text> = {
  polished: { en: 'Polished', es: 'Pulido' },
  ground: { en: 'Ground', es: 'Rectificado' },
  'fine-turned': { en: 'Fine-turned', es: 'Torneado fino' },
  'rough-turned': { en: 'Rough-turned', es: 'Torneado basto' },
  scaled: { en: 'With scale', es: 'Con cascarilla' },
};

export const strengthInput: Input = { ...ultimateInput, default: 600, slider: [500, 1200] };

export const yieldStrengthInput: Input = { ...yieldInput, default: 340, slider: [200, 1000] };

export const surfaceInput = choiceInput<Surface>({
  id: 'surface',
  label: { en: 'Surface', es: 'Superficie' },
  default: 'fine-turned',
  options: SURFACE_LABELS,
});

/** `d`, and a shoulder's `D` and `r`. */
export const dimensionInputs: readonly Input[] = [
  { ...diameterInput, default: 40, slider: [20, 80], scale: undefined },
  {
    ...largeSizeInput,
    label: { en: 'Larger diameter', es: 'Diámetro mayor' },
    default: 50,
    slider: [25, 100],
    when: isShoulder,
  },
  {
    ...radiusInput,
    label: { en: 'Fillet radius', es: 'Radio del acuerdo' },
    default: 4,
    slider: [1, 12],
    when: isShoulder,
  },
];

export const notchInput = choiceInput<CoefficientNotch>({
  id: 'notch',
  label: { en: 'Section', es: 'Sección' },
  default: 'shoulder',
  options: {
    shoulder: { en: 'Shoulder', es: 'Hombro' },
    keyway: { en: 'Keyway', es: 'Chavetero' },
    plain: { en: 'Plain', es: 'Lisa' },
    other: { en: 'Another notch (give its factors)', es: 'Otra entalla (da sus factores)' },
  },
});

export const keywaySectionInput = choiceInput({
  id: 'keywaySection',
  label: { en: 'Stresses at a keyway', es: 'Tensiones en un chavetero' },
  default: 'gross',
  goesWithoutSaying: true,
  options: {
    gross: { en: 'On the full section', es: 'Sobre la sección entera' },
    net: { en: 'On the net section', es: 'Sobre la sección neta' },
  },
});

export const psiTableInput = choiceInput<AsymmetryTable>({
  id: 'psiTable',
  label: { en: 'Table of $ψ$', es: 'Tabla de $ψ$' },
  default: 'published',
  goesWithoutSaying: true,
  options: {
    published: { en: 'As published for Fatiga 1..0', es: 'La publicada para Fatiga 1..0' },
    usual: { en: 'As usually quoted (unconfirmed)', es: 'La que suele citarse (sin confirmar)' },
  },
});

export const weakSteelInput = choiceInput({
  id: 'weakSteel',
  label: { en: 'A steel too weak for a table', es: 'Acero menos resistente que los de una tabla' },
  default: 'refuse',
  goesWithoutSaying: true,
  options: {
    refuse: { en: 'Gets no result', es: 'Queda sin resultado' },
    weakest: { en: 'Takes the weakest column', es: 'Toma la columna menos resistente' },
  },
});

/** The steel, its surface, the section, and how the tables are read. */
export const partInputs: readonly Input[] = [
  strengthInput,
  yieldStrengthInput,
  surfaceInput,
  notchInput,
  ...dimensionInputs,
  { ...keywaySectionInput, when: ({ notch }) => notch === 'keyway' },
  psiTableInput,
  weakSteelInput,
];

const allowance = { kind: 'number', range: [1, 10] } as const;

export const requirementInputs: readonly Input[] = [
  numberInput({
    ...allowance,
    id: 'n1',
    symbol: 'n_1',
    label: { en: 'Allowance for the loads', es: 'Coeficiente por las cargas' },
    default: 1.2,
    slider: [1.2, 3],
  }),
  numberInput({
    ...allowance,
    id: 'n2',
    symbol: 'n_2',
    label: { en: 'Allowance for the material', es: 'Coeficiente por el material' },
    default: 1.5,
    slider: [1.5, 3],
  }),
  numberInput({
    ...allowance,
    id: 'n3',
    symbol: 'n_3',
    label: { en: 'Allowance for importance', es: 'Coeficiente por la responsabilidad' },
    default: 1,
    slider: [1, 1.5],
  }),
];
