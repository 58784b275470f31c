// The lessons' "Usual mistakes". Most are a derived change under a name that teaches more; a few need a formula of their own.
import { clamp } from '../../engine/numeric.ts';
import { namesIn } from '../../sheet/expression.ts';
import { changeAt, stepsOf, USUAL, type Change } from './change.ts';
import { named, substituted } from './formula.ts';
import { formulaOf, type Working } from './working.ts';

/** Each pattern is tried on `step cause meant used`, as in `sigma other-value d D`. The first that fits names it. */
const NAMED: readonly [name: string, pattern: RegExp][] = [
  ['kt-for-kf', / other-(?:value|step) Kf\w* Kt/],
  [
    'kf-omitted',
    /^(?!Kf)\w+ (?:factor-left-out (?:Kf|kSigma|kTau)|other-value (?:\w+Local\d? sigma[AM]?\d?|SeNotched Se)$)/,
  ],
  ['wrong-section', /^(?:sigma|tau)\w* other-value d\d? D$/],
  ['de-in-stress', /^(?:sigma|tau|Z)\w* other-value \w+ de$/],
  ['d-for-de', /^kb\w* other-value de (?:d|D|height)$/],
  ['radius-for-diameter', /^(?:sigma|tau|T)\w* doubled d\d? $/],
  ['mixed-constants', / other-value (?:sqrtA\w* sqrtA|Kt\w* Kt)/],
  ['sy-in-goodman', /^(?:nGoodman|sigmaRev\d?|dGoodman) (?:other-value Sut Sy$|sy-for-sut)/],
  ['sy-for-sut', / other-value Sut Sy$/],
  ['compressive-mean', /^(?:nGoodman|nSoderberg|nGerber|nAsme|sigmaRev\d?) other-branch sigmaM/],
  [
    'yield-forgotten',
    /^(?:nModifiedGoodman|n) other-(?:extreme nGoodman|extreme nFatigue|step \w+ n(?:Goodman|Fatigue)$)/,
  ],
  ['line-read-without-mean', /^N\d? other-value sigmaRev\d? sigma(?:A|Max)/],
  ['one-mean-for-all', /^sigmaRev\d other-value sigmaM\d sigmaM\d/],
  ['past-the-ends', /^(?:N\d?|Sf) other-branch /],
  ['sign-of-minimum', / sign-lost \w+[mM]in /],
  ['range-for-amplitude', /^(?:sigmaA\d?|tauA) (?:doubled|factor-left-out)  $/],
  ['amplitude-halved', /^(?:sigmaA|sigmaBendA|sigma\d?|tauA) halved (?:[MFT]a?\d?|Mfixed)? $/],
  ['amplitude-mean-swapped', / values-exchanged sigmaA\w* sigmaM(?!ax|in)/],
  ['constant-moment', /^sigma(?:BendM|M) other-value (?:Mm Ma|sigmaBendM sigmaBendA)$/],
  [
    'load-or-metal',
    /^(?:sigmaA|sigmaTurning|Mfixed|Mturning) other-value (?:Mfixed Mturning|Mturning Mfixed|W U|U W)$/,
  ],
  ['effective-factor-twice', / factor-twice k(?:Sigma|Tau) /],
  ['peak-torque', /^(?:Ta (?:doubled|factor-left-out)  |tauA other-value Ta Tmax)$/],
  ['smaller-factor', /^(?:nFatigue|nPlastic) other-step \w+ n(?:Plastic)?(?:Sigma|Tau)$/],
  ['greatest-moment', /^(?:M\d? other-value x\d xF|sigma\d other-value M\d M\d|n other-extreme n2 )$/],
  ['adding-planes', /^Ma (?:sum-for-root-sum|term-left-out|other-step Ma M[yz])/],
  ['neighbouring-points', /^(?:range|sigma[AM])\d other-(?:value point\w point|branch point)/],
  [
    'in-plane-shear',
    /^(?:sigma[13] other-extreme zero|(?:tauMax|radius) other-(?:step \w+ (?:radius|tauLimit)$|extreme tauLimit))/,
  ],
  ['ln-for-log', /^b other-function/],
  ['kc-twice', /^kc other-choice load torsion$/],
  [
    'other-criterion',
    /^\w+ other-(?:step|value) \w*(?:Goodman|Gerber|Soderberg|Asme|Tresca|VonMises|Mohr|nNormal) \w*(?:Goodman|Gerber|Soderberg|Asme|Tresca|VonMises|Mohr|nNormal)$/,
  ],
];

const names = new Map<string, string>();

/** Under the name that a lesson gives it, if any does. */
export function underUsualName(change: Change): Change {
  const signature = `${stepsOf(change)[0]} ${change.name} ${change.meant ?? ''} ${change.used ?? ''}`;
  let name = names.get(signature);
  if (name === undefined)
    names.set(signature, (name = NAMED.find(([, pattern]) => pattern.test(signature))?.[0] ?? ''));
  return name ? { ...change, name, weight: clamp(change.weight * USUAL, [0.9, USUAL]) } : change;
}

const tex = String.raw;
const meanOfLevels = (count: number): string =>
  `(${Array.from({ length: count }, (_, level) => `@sigmaM${level + 1}`).join(' + ')}) / ${count}`;

/**
 * A formula is tried at each step that fits, if the problem has every value that it names. `#` is the step's own number,
 * `@own` its right formula, and `@firstSut` the strength before any step replaced it.
 */
const FORMULAS: readonly [name: string, step: RegExp, ...formulas: string[]][] = [
  ['kf-as-product', /^Kf\d?$/, '@q# * @Kt#', '@q * @Kt#', '1 + @q# * @Kt#'],
  ['whole-factor-corrected', /^kSigma$/, '@xiSigma * @k0Sigma'],
  ['whole-factor-corrected', /^kTau$/, '@xiTau * @k0Tau'],
  ['cycles-for-damage', /^n2$/, '@N2 - @n1'],
  ['share-of-required', /^excess$/, '(@n - @nRequired) / @nRequired'],
  [
    'averaged-levels',
    /^D$/,
    '(@n1 + @n2 + @n3 + @n4) / (@N1 + @N2 + @N3 + @N4)',
    '(@n1 + @n2 + @n3) / (@N1 + @N2 + @N3)',
  ],
  [
    'averaged-levels',
    /^D$/,
    '(@n1 + @n2 + @n3) / ((@n1 * @sigmaA1 + @n2 * @sigmaA2 + @n3 * @sigmaA3) / ((@n1 + @n2 + @n3) * @a))^{1 / @b}',
  ],
  [
    'one-mean-for-all',
    /^sigmaRev\d$/,
    ...[3, 4].map((count) => `@sigmaA# / (1 - ${meanOfLevels(count)} / @Sut)`),
  ],
  ['line-read-without-mean', /^N\d?$/, '((@sigmaA# + @sigmaM#) / @a)^{1 / @b}'],
  ['linear-interpolation', /^N$/, '1000 + 999000 * (@Sm - @stress) / (@Sm - @Se)'],
  [
    'combined-before-split',
    /^sigmaA$/,
    tex`(\sqrt{(@Kf * (@sigmaBendM + @sigmaBendA))^2 + 3 * (@Kfs * (@tauM + @tauA))^2} - \sqrt{(@Kf * (@sigmaBendM - @sigmaBendA))^2 + 3 * (@Kfs * (@tauM - @tauA))^2}) / 2`,
  ],
  ['constant-moment', /^sigmaM$/, tex`\sqrt{(@Kf * @sigmaBendA)^2 + 3 * (@Kfs * @tauM)^2}`],
  ['steady-as-reversing', /^sigmaA$/, tex`\sqrt{(@Kf * @sigmaBendA)^2 + 3 * (@Kfs * @tauM)^2}`],
  ['load-or-metal', /^(?:Mfixed|Mturning)$/, '(@W + @U) * @L'],
  ['two-points', /^sigmaMin$/, '-@sigmaMax'],
  ['temperature-twice', /^SePrime$/, '@own * @Sut / @firstSut'],
  ['compressive-mean', /^nGoodman$/, '1 / (@sigmaA / @Se + |@sigmaM| / @Sut)'],
  ['kf-twice', /^(?:nInfinite|nFinite)$/, '@own / @Kf'],
  ['notch-on-whole-line', /^Sm$/, '@f * @Sut / @Kf'],
  ['other-criterion', /^nGoodman$/, tex`1 / \sqrt{(@sigmaA / @Se)^2 + (@sigmaM / @Sy)^2}`],
  ['other-criterion', /^(?:nTresca|nVonMises)$/, tex`@Sy / \max(|@sigma1|; |@sigma3|)`],
  ['specimen-limit-for-se', /^nGoodman$/, '1 / (@sigmaA / (0.5 * @Sut) + @sigmaM / @Sut)'],
];

export function* usualChanges({ lines, known }: Working): Generator<Change> {
  for (const line of lines) {
    for (const [name, , ...templates] of FORMULAS.filter(([, step]) => step.test(line.id))) {
      for (const template of templates) {
        const written = formulaOf(line.result, template.replaceAll('#', line.id.replace(/\D/g, '')));
        const own = line.formula?.type === 'relation' ? undefined : line.formula;
        const formula = written && substituted(written, { firstSut: named('Sut'), ...(own && { own }) });
        if (formula && namesIn(formula).every((id) => known.has(id)))
          yield changeAt(line, formula, { name, weight: USUAL / templates.length });
      }
    }
  }
}
