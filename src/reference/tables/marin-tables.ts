import { normalQuantile, reliabilityFactor } from '../../engine/marin/reliability.ts';
import { SURFACE_FITS } from '../../engine/marin/surface.ts';
import { MATERIALS, specimenLimitRule } from '../../engine/material.ts';
import { METHODS, type Method } from '../../engine/method.ts';
import { kneeLife } from '../../engine/sn-line.ts';
import { STEELS } from '../../engine/tables/steels.ts';
import { STEEL_STRENGTH_RATIO } from '../../engine/tables/temperature.ts';
import { message } from '../../i18n/say.ts';
import { symbolText } from '../../i18n/symbol.ts';
import type { Text } from '../../i18n/text.ts';
import { roundToDigits } from '../../quantity/format.ts';
import { fromShown, shownUnit } from '../../quantity/kinds.ts';
import { OPTION_LABELS } from '../../sheet/method-choices.ts';
import { finishInput, reliabilityInput } from '../../topics/marin-factors/steps/marin.ts';
import { materialInput } from '../../topics/sn-diagram/steps/material.ts';
import { temperatureInput } from '../../topics/marin-factors/steps/temperature.ts';
import { amount, heading, verbatim, type ReferenceTable } from '../table.ts';

const PROCESSES = {
  HR: { en: 'Hot-rolled', es: 'Laminado en caliente' },
  CD: { en: 'Cold-drawn', es: 'Estirado en frío' },
};
const SURFACE_CAPTION = { en: 'Surface factor: {set}', es: 'Factor de superficie: {set}' };
const FOR_UNIT = { en: '$a$ (for {unit})', es: '$a$ (para {unit})' };
const RELIABILITIES = [0.5, 0.9, 0.95, 0.99, 0.999, 0.9999, 0.99999, 0.999999];

function steelTable(process: keyof typeof PROCESSES): ReferenceTable {
  return {
    caption: PROCESSES[process],
    head: [verbatim('AISI'), heading('S_{ut}', 'stress'), heading('S_y', 'stress'), verbatim('HB')],
    rows: STEELS.filter((steel) => steel.process === process).map(({ aisi, Sut, Sy, brinell }) => [
      verbatim(aisi),
      amount(Sut, 'stress'),
      amount(Sy, 'stress'),
      amount(brinell),
    ]),
  };
}

function surfaceTable(set: Method['surface']): ReferenceTable {
  const fits = Object.entries(SURFACE_FITS[set]);
  const hasScatter = fits.some(([, { variation }]) => variation);
  return {
    caption: message(SURFACE_CAPTION, { set: OPTION_LABELS.surface[set] }),
    head: [
      finishInput.label,
      (units) => message(FOR_UNIT, { unit: shownUnit('stress', units) }),
      symbolText('b'),
      ...(hasScatter ? [{ en: 'Coefficient of variation', es: 'Coeficiente de variación' }] : []),
    ],
    rows: fits.map(([finish, { a, b, variation }]) => [
      finishInput.options[finish] as Text,
      (units) => verbatim(roundToDigits(a * fromShown(1, 'stress', units) ** b, 4)),
      amount(b),
      ...(hasScatter ? [amount(variation)] : []),
    ]),
  };
}

export const MARIN_TABLES: Record<string, ReferenceTable> = {
  'hot-rolled': steelTable('HR'),
  'cold-drawn': steelTable('CD'),
  'specimen-limit': {
    caption: { en: "Specimen limit $S_e'$", es: "Límite de la probeta $S_e'$" },
    head: [
      materialInput.label,
      { en: "$S_e'/S_{ut}$", es: "$S_e'/S_{ut}$" },
      heading({ en: 'At most', es: 'Como máximo' }, 'stress'),
      { en: 'Reached at (cycles)', es: 'Se alcanza a (ciclos)' },
    ],
    rows: MATERIALS.map((material) => {
      const { ratio, ceiling } = specimenLimitRule(material, METHODS.shigley);
      return [
        materialInput.options[material] as Text,
        amount(ratio),
        amount(ceiling, 'stress'),
        amount(kneeLife(material)),
      ];
    }),
  },
  'surface-classic': surfaceTable('classic'),
  'surface-revised': surfaceTable('revised'),
  'surface-stochastic': surfaceTable('stochastic'),
  temperature: {
    caption: { en: 'Strength of steel when hot', es: 'Resistencia del acero en caliente' },
    head: [
      heading(temperatureInput.label, 'temperature'),
      { en: '$S_{ut,T}/S_{ut}$', es: '$S_{ut,T}/S_{ut}$' },
    ],
    rows: STEEL_STRENGTH_RATIO.map(([temperature, ratio]) => [
      amount(temperature, 'temperature'),
      amount(ratio),
    ]),
  },
  reliability: {
    caption: { en: 'Reliability factor', es: 'Factor de fiabilidad' },
    head: [heading(reliabilityInput.label, 'percent'), symbolText('z'), symbolText('k_e')],
    rows: RELIABILITIES.map((reliability) => {
      const z = normalQuantile({ reliability });
      return [
        verbatim(roundToDigits(100 * reliability, 8)),
        amount(Number(z.toFixed(3))),
        amount(roundToDigits(reliabilityFactor({ z }), 3)),
      ];
    }),
  },
};
