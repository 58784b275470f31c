import { defineWidget } from '../../../components/widget/definition.ts';
import { variationChart } from '../charts/bell-chart.ts';
import sheet from '../sheets/limit-scatter.sheet.ts';

export default defineWidget({
  sheet,
  anyMethod: true,
  title: { en: 'From scatter to a reliability factor', es: 'De la dispersión al factor de fiabilidad' },
  question: {
    en: 'These specimens give Marin’s reliability factor. Now machine the part, and give it a shoulder. Do the three variations simply add?',
    es: 'Estas probetas dan el factor de fiabilidad de Marin. Ahora mecaniza la pieza y ponle un hombro. ¿Se suman sin más las tres variaciones?',
  },
  controls: ['finish', 'feature', 's', 'B', 'reliability'],
  sliders: { B: [-20, -6] },
  headline: ['C', 'keC'],
  visuals: [
    {
      name: { en: 'Strengths', es: 'Resistencias' },
      chart: (view) => variationChart(view.need('CS', 'C', 'keC')),
    },
  ],
});
