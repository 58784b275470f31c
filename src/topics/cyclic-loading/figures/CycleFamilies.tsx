import type { JSX } from 'preact';
import { sample } from '../../../components/chart/sample.ts';
import { Drawing } from '../../../components/drawing/Drawing.tsx';
import { Note } from '../../../components/drawing/marks.tsx';
import { pathThrough } from '../../notches/figures/profile.ts';

const [ZERO, SWING, WIDTH] = [90, 26, 112];

/** `mean` is in amplitudes. */
const FAMILIES = [
  {
    mean: 0,
    name: { en: 'Fully reversed', es: 'Completamente invertido' },
    ratio: { en: '$R$ = −1', es: '$R$ = −1' },
  },
  { mean: 1, name: { en: 'Repeated', es: 'Repetido' }, ratio: { en: '$R$ = 0', es: '$R$ = 0' } },
  {
    mean: 2,
    name: { en: 'Fluctuating', es: 'Fluctuante' },
    ratio: { en: 'here $R$ = 1/3', es: 'aquí $R$ = 1/3' },
  },
];

export function CycleFamilies(): JSX.Element {
  return (
    <Drawing
      height={164}
      description={{
        en: 'Three waves of equal amplitude. The fully reversed one is centred on zero, the repeated one just touches zero, and the fluctuating one stays above it.',
        es: 'Tres ondas de igual amplitud. La completamente invertida está centrada en cero, la repetida toca el cero y la fluctuante se mantiene por encima.',
      }}
    >
      {FAMILIES.map(({ mean, name, ratio }, index) => {
        const left = 16 + 132 * index;
        const level = ZERO - SWING * mean;
        const wave = sample(
          [left, left + WIDTH],
          (x) => level - SWING * Math.sin((4 * Math.PI * (x - left)) / WIDTH),
        );
        return (
          <>
            <path class="thin" d={`M${left} 6V120M${left} ${ZERO}h${WIDTH}`} />
            <path class="hidden-edge tone-green" d={`M${left} ${level}h${WIDTH}`} />
            <path class="load tone-blue" d={pathThrough(wave)} />
            <Note at={[left - 7, ZERO + 4]} text={{ en: '0', es: '0' }} />
            <Note at={[left + WIDTH / 2, 138]} text={name} />
            <Note at={[left + WIDTH / 2, 156]} text={ratio} />
          </>
        );
      })}
    </Drawing>
  );
}
