import { namesIn } from '../../sheet/expression.ts';
import { caseChanges } from './case-changes.ts';
import type { Change } from './change.ts';
import { evaluate } from './formula.ts';
import { knownChanges } from './known-changes.ts';
import { shapeChanges } from './shape-changes.ts';
import { underUsualName, usualChanges } from './usual-mistakes.ts';
import { valueChanges } from './value-changes.ts';
import { answerOf, formulaOf, idsIn, type Working } from './working.ts';

/** A mistake with the answer that it leads to, in the units shown. */
export interface Candidate extends Change {
  value: number;
}

export const isSameValue = (one: number, other: number): boolean =>
  one === other || (Number.isFinite(other) && Math.abs(one - other) <= 1e-9 * Math.abs(other));

/** Those that change the answer and leave it defined. */
export function withValues(working: Working, changes: readonly Change[]): Candidate[] {
  const right = answerOf(working, new Map());
  const candidates: Candidate[] = [];
  for (const { name, weight, meant, used, options, method, edits } of changes) {
    const value = answerOf(working, edits);
    // Written out, so that all have one shape: spreading changes of many shapes is slow, and so is reading them.
    if (!Number.isNaN(value) && !isSameValue(value, right))
      candidates.push({ name, weight, meant, used, options, method, edits, value });
  }
  return candidates;
}

const formulaChanges = (working: Working): Change[] => [
  ...working.lines.flatMap((line) => [...shapeChanges(line, working.values)]),
  ...valueChanges(working),
];

/** Forms that other books give a step. They agree with the sheet's until a mistake is made. */
const SECOND_FORMS: Readonly<Record<string, string>> = {
  a: '@Sm^2 / @Se',
  sigmaVonMises: String.raw`\sqrt{@sigmaX^2 - @sigmaX * @sigmaY + @sigmaY^2 + 3 * @tauXY^2}`,
};

/** Adds the mistakes in a step's second form, and those made before it by someone who uses that form. */
function withSecondForms(working: Working, changes: readonly Change[]): Change[] {
  const { lines, values } = working;
  const further = lines.flatMap((line) => {
    const formula = formulaOf(line.result, SECOND_FORMS[line.id]);
    if (!formula || !(Math.abs(evaluate(formula, values, NaN) / (values[line.id] ?? NaN) - 1) < 0.01))
      return [];
    const passedOver = idsIn(line).filter((id) => !namesIn(formula).includes(id));
    const before = changes
      .filter(({ edits }) => !edits.has(line.id) && passedOver.some((id) => edits.has(id)))
      .map((change) => ({
        ...change,
        edits: new Map([...change.edits, [line.id, { formula, isSound: true }]]),
      }));
    const within = formulaChanges({ ...working, lines: [{ ...line, formula }] }).map((change) => ({
      ...change,
      edits: new Map([[line.id, { ...change.edits.get(line.id), from: formula }]]),
    }));
    return [...before, ...within];
  });
  return [...changes, ...further.map((change) => ({ ...change, weight: change.weight / 2 }))];
}

/** Each is worked through every step, so a very long working keeps only its likeliest mistakes. */
export const MOST_CANDIDATES = 3000;

const likeliest = (changes: Change[]): Change[] =>
  changes.length > MOST_CANDIDATES
    ? changes.sort((one, other) => other.weight - one.weight).slice(0, MOST_CANDIDATES)
    : changes;

/** A student checks one part many times. Only the last is kept, since a class has thousands. */
let last: { working: Working; candidates: readonly Candidate[] } | undefined;

/** Every single mistake that is tried for a part. */
export function candidatesOf(working: Working): readonly Candidate[] {
  if (last?.working === working) return last.candidates;
  const candidates = withValues(
    working,
    likeliest([
      ...usualChanges(working),
      ...withSecondForms(working, [
        ...knownChanges(working),
        ...formulaChanges(working),
        ...caseChanges(working),
      ]).map(underUsualName),
    ]),
  );
  last = { working, candidates };
  return candidates;
}
