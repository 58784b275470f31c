import { cycleChart } from '../charts/cycle-chart.ts';
import { cycleKind, type CycleKind } from '../../../engine/cycle.ts';
import type { Text } from '../../../i18n/text.ts';
import sheet from '../sheets/cycle.sheet.ts';
import { defineWidget } from '../../../components/widget/definition.ts';

const KINDS: Record<CycleKind, Text> = {
  steady: { en: 'Steady: there is no cycle.', es: 'Constante: no hay ciclo.' },
  reversed: { en: 'Fully reversed.', es: 'Completamente invertido.' },
  repeated: { en: 'Repeated.', es: 'Repetido.' },
  tensile: { en: 'Fluctuating, always in tension.', es: 'Fluctuante, siempre a tracción.' },
  compressive: { en: 'Never in tension.', es: 'Nunca llega a traccionar.' },
  'partly-reversed': { en: 'Fluctuating, and it changes sign.', es: 'Fluctuante, con cambio de signo.' },
};

export default defineWidget({
  sheet,
  anyMethod: true,
  title: { en: 'One wave, two descriptions', es: 'Una onda, dos descripciones' },
  question: {
    en: 'Leave the maximum alone and drag the minimum down. The peak stress does not change: does the amplitude? Then find the minimum that gives $R$ = −1, and the one that gives $R$ = 0.',
    es: 'Deja la máxima como está y arrastra la mínima hacia abajo. El pico no cambia: ¿y la amplitud? Después busca la mínima que da $R$ = −1 y la que da $R$ = 0.',
  },
  controls: ['sigmaMax', 'sigmaMin'],
  headline: ['sigmaA', 'sigmaM', 'R'],
  verdict: (view) => KINDS[cycleKind(view.need('sigmaMax', 'sigmaMin'))],
  visuals: [
    {
      name: { en: 'Chart', es: 'Gráfico' },
      chart: (view) => cycleChart(view.need('sigmaMax', 'sigmaMin', 'sigmaA', 'sigmaM')),
    },
  ],
});
