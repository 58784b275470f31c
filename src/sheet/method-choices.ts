import type { Method, METHOD_OPTIONS } from '../engine/method.ts';
import type { Text } from '../i18n/text.ts';

/** The choices on which textbooks differ, in the order in which a calculation meets them. */
export const CHOICE_LABELS: Record<keyof Method, Text> = {
  steelLimitRatio: { en: "$S_e'/S_{ut}$ for steel", es: "$S_e'/S_{ut}$ del acero" },
  surface: { en: 'Surface factor', es: 'Factor de superficie' },
  size: { en: 'Size factor', es: 'Factor de tamaño' },
  axialFactor: { en: '$k_c$ under axial load', es: '$k_c$ con carga axial' },
  torsionFactor: { en: '$k_c$ in pure torsion', es: '$k_c$ a torsión pura' },
  torsion: { en: 'Stress used in pure torsion', es: 'Tensión usada a torsión pura' },
  temperature: { en: 'Temperature', es: 'Temperatura' },
  notchSensitivity: { en: 'Notch sensitivity', es: 'Sensibilidad a la entalla' },
  notchEffect: { en: 'Where the notch acts', es: 'Dónde actúa la entalla' },
  lowCycle: { en: 'Strength at 10³ cycles', es: 'Resistencia a 10³ ciclos' },
  temperatureReach: { en: 'Where $k_d$ acts', es: 'Dónde actúa $k_d$' },
};

export type NamedChoice = keyof typeof METHOD_OPTIONS;

export const OPTION_LABELS: { [Choice in NamedChoice]: Record<Method[Choice], Text> } = {
  surface: {
    classic: { en: 'Classic fits', es: 'Ajustes clásicos' },
    revised: { en: 'Revised fits', es: 'Ajustes revisados' },
    stochastic: { en: 'Stochastic fits', es: 'Ajustes estocásticos' },
  },
  size: {
    shigley: { en: 'Shigley’s fits', es: 'Ajustes de Shigley' },
    'shigley-capped': { en: 'Shigley’s fits, at most 1', es: 'Ajustes de Shigley, hasta 1' },
    norton: { en: 'Norton’s fit', es: 'Ajuste de Norton' },
  },
  torsion: {
    shear: { en: 'Shear', es: 'Cortante' },
    'von-mises': { en: 'Von Mises', es: 'Von Mises' },
  },
  temperature: {
    ratio: { en: 'Table, as $k_d$', es: 'Tabla, como $k_d$' },
    'ratio-on-sut': { en: 'Table, on $S_{ut}$', es: 'Tabla, sobre $S_{ut}$' },
    polynomial: { en: 'Polynomial', es: 'Polinomio' },
    norton: { en: 'Norton’s line', es: 'Recta de Norton' },
  },
  lowCycle: {
    'fracture-strength': {
      en: '$f$ from the fracture strength',
      es: '$f$ según la tensión real de fractura',
    },
    polynomial: { en: '$f$ from a polynomial', es: '$f$ según un polinomio' },
    fixed: { en: '$f$ = 0.9; axial 0.75', es: '$f$ = 0.9; axial 0.75' },
    juvinall: { en: '0.9; axial 0.75; torsion 0.72', es: '0.9; axial 0.75; torsión 0.72' },
  },
  temperatureReach: {
    limit: { en: 'On $S_e$', es: 'En $S_e$' },
    'whole-line': { en: 'On $S_e$ and $S_m$', es: 'En $S_e$ y $S_m$' },
  },
  notchSensitivity: {
    'neuber-cubic': { en: 'Neuber, by a cubic', es: 'Neuber, con una cúbica' },
    'neuber-table': { en: 'Neuber, by a table', es: 'Neuber, con una tabla' },
    heywood: { en: 'Heywood', es: 'Heywood' },
  },
  notchEffect: {
    'kf-on-mean': { en: '$K_f$ on $σ_a$ and $σ_m$', es: '$K_f$ en $σ_a$ y $σ_m$' },
    'kfm-on-mean': { en: '$K_f$ on $σ_a$, $K_{fm}$ on $σ_m$', es: '$K_f$ en $σ_a$, $K_{fm}$ en $σ_m$' },
    'kt-on-mean': { en: '$K_f$ on $σ_a$, $K_t$ on $σ_m$', es: '$K_f$ en $σ_a$, $K_t$ en $σ_m$' },
    'on-limit': { en: '$K_f$ divides $S_e$', es: '$K_f$ divide a $S_e$' },
  },
};

export const CHOICES = Object.keys(CHOICE_LABELS) as (keyof Method)[];

/** The options of a choice, by name; none for a choice that is a number. */
export function optionsOf(choice: keyof Method): Readonly<Record<string, Text>> | undefined {
  return OPTION_LABELS[choice as NamedChoice];
}
