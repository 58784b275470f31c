// The amplitude and mean of any quantity, from whichever form a statement gives its cycle in.
import type { Text } from '../../../i18n/text.ts';
import { adapt } from '../../../sheet/adapt.ts';
import { atMost } from '../../../sheet/checks.ts';
import { choiceInput, type ChoiceInput, type Input, type Step, type Variable } from '../../../sheet/sheet.ts';
import { UNLISTED } from '../../../sheet/branch.ts';
import { tex } from '../../../sheet/tex.ts';
import { asked, chosen, constantStep, onlyIf, withVariants, type When } from '../../../sheet/variants.ts';
import { amplitudeStep, meanStep } from './cycle.ts';

const FORMS = {
  reversed: { en: 'Fully reversed (±)', es: 'Completamente invertida (±)' },
  repeated: { en: 'From zero to a maximum', es: 'De cero a un máximo' },
  extremes: { en: 'Between a minimum and a maximum', es: 'Entre un mínimo y un máximo' },
  ratio: {
    en: 'A maximum, and the minimum as a ratio of it',
    es: 'Un máximo, y el mínimo como fracción de él',
  },
  'mean-amplitude': { en: 'Mean and amplitude', es: 'Valor medio y amplitud' },
  steady: { en: 'Steady', es: 'Constante' },
};

export const formInput = (id: string, label: Text, usual: keyof typeof FORMS): ChoiceInput =>
  choiceInput({ id, label, default: usual, options: FORMS });

export interface Cycling {
  /** The names of its amplitude, mean, maximum and minimum. */
  ids: readonly [string, string, string, string];
  symbol: string;
  /** Follows the subscripts a, m, max and min. */
  subscript?: string;
  name: Text;
  kind: Variable['kind'];
  /** In engine units: a usual size, and the largest accepted. */
  usual: number;
  largest: number;
  /** The choice made with `formInput`. */
  form: string;
  tone?: Variable['tone'];
}

export interface CycleMembers {
  /** The names of all its members, in the order of a form. */
  fields: string[];
  inputs: Input[];
  amplitude: Step;
  mean: Step;
}

/** Its members take part only `when` that holds. */
export function cycleMembers(quantity: Cycling, when: When): CycleMembers {
  const { ids, name, kind, usual, largest, form, tone } = quantity;
  const is = (...forms: (keyof typeof FORMS)[]): When => chosen(form, ...forms);
  const variable = (
    id: string,
    subscript: string,
    en: string,
    es: string,
    usualTone?: Variable['tone'],
  ): Variable => ({
    id,
    symbol: `${quantity.symbol}_{${subscript}${quantity.subscript ?? ''}}`,
    label: { en: `${name.en}: ${en}`, es: `${name.es}: ${es}` },
    kind,
    tone: tone ?? usualTone,
  });
  const amplitude = variable(ids[0], 'a', 'amplitude', 'amplitud', 'orange');
  const mean = variable(ids[1], 'm', 'mean', 'valor medio', 'green');
  const [max, min] = [
    variable(ids[2], '\\max', 'maximum', 'máximo'),
    variable(ids[3], '\\min', 'minimum', 'mínimo'),
  ];
  const signed = { range: [-largest, largest], slider: [-2 * usual, 2 * usual] } as const;
  const positive = { range: [0, largest], slider: [0, 2 * usual] } as const;

  const fromExtremes = (original: Step): Step =>
    adapt(original, { reads: { sigmaMax: max.id, sigmaMin: min.id } });
  const fromZero = (original: Step, isSize: boolean): Step => ({
    ...adapt(original, { reads: { sigmaMax: max.id }, fixed: { sigmaMin: 0 } }),
    ...(isSize && {
      compute: (values, method) =>
        original.compute({ sigmaMax: Math.abs(Number(values[max.id])), sigmaMin: 0 }, method),
    }),
    equation: (values) =>
      tex`\frac{${isSize && Number(values[max.id]) < 0 ? `|@${max.id}|` : `@${max.id}`}}{2}`,
    branches: [UNLISTED],
  });
  const ratio = variable(`${min.id}Ratio`, '', 'minimum over maximum', 'mínimo entre máximo');
  const fromRatio = (original: Step, isSize: boolean): Step => ({
    ...original,
    compute(values, method) {
      const sigmaMax = Number(values[max.id]);
      const part = original.compute({ sigmaMax, sigmaMin: Number(values[ratio.id]) * sigmaMax }, method);
      return isSize ? Math.abs(part) : part;
    },
    equation: (values) =>
      tex`${isSize && Number(values[max.id]) < 0 ? `|@${max.id}|` : `@${max.id}`} * \frac{1 ${isSize ? '-' : '+'} @${ratio.id}}{2}`,
    branches: [UNLISTED],
    slip: undefined,
  });
  return {
    fields: [max, min, ratio, amplitude, mean].map(({ id }) => id),
    inputs: [
      onlyIf(when, {
        ...ratio,
        symbol: `R_{${quantity.symbol}${quantity.subscript ?? ''}}`,
        kind: 'number',
        range: [-100, 1],
        slider: [-1, 1],
        default: 0.25,
        when: is('ratio'),
      }),
      onlyIf(when, { ...max, ...signed, default: usual, when: is('extremes', 'repeated', 'ratio') }),
      onlyIf(when, {
        ...min,
        ...signed,
        default: usual / 4,
        when: is('extremes'),
        check: atMost(max.id, kind),
      }),
    ],
    amplitude: onlyIf(
      when,
      withVariants(
        asked(amplitude, usual / 2, positive),
        [is('steady'), constantStep(amplitude, 0)],
        [is('repeated'), fromZero(amplitudeStep, true)],
        [is('extremes'), fromExtremes(amplitudeStep)],
        [is('ratio'), fromRatio(amplitudeStep, true)],
      ),
    ),
    mean: onlyIf(
      when,
      withVariants(
        asked(mean, usual / 2, signed),
        [is('reversed'), constantStep(mean, 0)],
        [is('repeated'), fromZero(meanStep, false)],
        [is('extremes'), fromExtremes(meanStep)],
        [is('ratio'), fromRatio(meanStep, false)],
      ),
    ),
  };
}
