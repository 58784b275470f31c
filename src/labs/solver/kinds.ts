// How each kind of problem is laid out: its fields in the order of a hand solution, and what it is to find.
import type { Text } from '../../i18n/text.ts';
import { finalSteps } from '../../sheet/relevance.ts';
import { runSheet, type Run } from '../../sheet/run.ts';
import type { Sheet } from '../../sheet/sheet.ts';
import { CRITERIA, type Criterion } from '../../engine/mean-stress.ts';
import { LOAD_FIELDS } from '../../topics/combined-loading/steps/any-part/loads.ts';
import { levelFields, LEVELS } from '../../topics/cumulative-damage/steps/any-levels.ts';
import { criterionSteps } from '../../topics/mean-stress/steps/mean-stress.ts';

export interface Stage {
  title: Text;
  /** The order of the fields. An input, and a step that is asked for, has one whenever it is needed. */
  fields: readonly string[];
  /** Steps that statements often give. They have a field that may be left blank. */
  often?: readonly string[];
  /** Choices and numbers that few problems change. They have a field only on request. */
  extras?: readonly string[];
  /** It holds the sheet's steps from the previous stage's last up to this one. */
  lastStep?: string;
  /** A step that comes to zero is left out of its working. */
  hidesZeros?: true;
}

export interface Layout {
  stages: readonly Stage[];
  goals(run: Run): string[];
  /** Results that are given for comparison, without their working. */
  compared?: readonly string[];
}

const names = (text: string): string[] => text.split(' ');

const MATERIAL = { en: 'Material', es: 'Material' };
const LIMIT = { en: 'Endurance limit', es: 'Límite de fatiga' };
const LINE = { en: 'S-N line', es: 'Recta S-N' };
const SAFETY = { en: 'Safety factors', es: 'Coeficientes de seguridad' };
const NOTCH_FACTORS = names('Kf Kt q Kfs Kts qs KfAxial KtAxial qAxial');
const SERVICE = 'finish Rz reliability temperature';

/** A link may name a criterion that does not exist, which its field then explains. */
export const criterionId = (name: unknown): string =>
  criterionSteps[CRITERIA.indexOf(name as Criterion)]?.id ?? '';

const taking = ({ steps }: Run, ids: readonly string[]): string[] =>
  ids.filter((id) => steps.some(({ step }) => step.id === id));

const LAYOUTS: Readonly<Record<string, Layout>> = {
  'fluctuating-part': {
    stages: [
      { title: MATERIAL, fields: names('material grade Sut HB Sy'), lastStep: 'SyTable' },
      {
        title: { en: 'Part', es: 'Pieza' },
        fields: names('part loads place d D r wall width height thickness hole holeLength'),
        lastStep: 'area',
      },
      {
        title: { en: 'Loads and nominal stresses', es: 'Cargas y tensiones nominales' },
        fields: LOAD_FIELDS,
        lastStep: 'sigmaAxialM',
        hidesZeros: true,
      },
      {
        title: LIMIT,
        fields: names(`Se rotation ${SERVICE}`),
        often: ['Se'],
        extras: ['kmisc'],
        lastStep: 'Se',
      },
      {
        title: { en: 'Notch', es: 'Entalla' },
        fields: [...NOTCH_FACTORS, 'temper'],
        often: NOTCH_FACTORS,
        extras: names('shoulderFit sensitivityRule'),
        lastStep: 'KfAxial',
      },
      {
        title: { en: 'Strengths and stresses to compare', es: 'Resistencias y tensiones que se comparan' },
        fields: [],
        often: names('f Ssu Ssy'),
        lastStep: 'SeNotched',
      },
      { title: { en: 'Life', es: 'Vida' }, fields: names('criterion cycles shortLives'), lastStep: 'Sf' },
      { title: SAFETY, fields: names('loadLine preload sigmaI yieldAt'), extras: ['yieldStress'] },
    ],
    goals: (run) => taking(run, [criterionId(run.inputs.criterion), 'nYield', 'N', 'Sf']),
    compared: CRITERIA.map(criterionId),
  },
  'block-loading': {
    stages: [
      { title: MATERIAL, fields: names('material grade Sut HB Sy'), lastStep: 'SyTable' },
      {
        title: LIMIT,
        fields: names(`Se load section d width height flange centroid ${SERVICE} Kf`),
        often: ['Se'],
        extras: ['kmisc'],
        lastStep: 'SeNotched',
      },
      { title: LINE, fields: names('f belowLimit shortLives'), often: ['f'], lastStep: 'a' },
      {
        title: { en: 'Levels', es: 'Niveles' },
        fields: [...names('levels stressForm count'), ...LEVELS.flatMap(levelFields)],
        lastStep: `D${LEVELS.length}`,
      },
      { title: { en: 'Damage and life', es: 'Daño y vida' }, fields: [], extras: ['duration', 'k'] },
    ],
    goals: ({ inputs, values }) => [
      'D',
      ...(inputs.count === 'cycles' ? ['repeats'] : []),
      'N',
      ...('duration' in values ? ['hours'] : []),
    ],
  },
  'static-stress': {
    stages: [
      { title: MATERIAL, fields: names('behaviour Sy Sut Suc'), lastStep: '' },
      {
        title: { en: 'Stresses', es: 'Tensiones' },
        fields: names('part M T F V d wall width height'),
        lastStep: 'tauXY',
        hidesZeros: true,
      },
      { title: SAFETY, fields: [] },
    ],
    goals: (run) =>
      taking(run, names('nVonMises nTresca nModifiedMohr nCoulombMohr nNormal sigma1 sigma3 thetaP')),
  },
};

/** The sheets that are offered first, in order. */
export const KINDS = Object.keys(LAYOUTS);

/** Any other sheet shows its inputs in their own order, and finds all that no later step reads. */
export function layoutOf(sheet: Sheet): Layout {
  return (
    LAYOUTS[sheet.id] ?? {
      stages: [
        {
          title: { en: 'Givens and working', es: 'Datos y cálculo' },
          fields: sheet.inputs.map(({ id }) => id),
        },
      ],
      goals(run) {
        const choices = Object.entries(run.inputs).filter(([, value]) => typeof value === 'string');
        const sample = runSheet(sheet, Object.fromEntries(choices), run.method);
        const sampled = new Set(sample.steps.map(({ step }) => step.id));
        return taking(run, [
          ...finalSteps(sample),
          ...finalSteps(run).filter((id) => !sampled.has(id) && id in run.values),
        ]);
      },
    }
  );
}
