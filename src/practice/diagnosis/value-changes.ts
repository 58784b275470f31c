// The right formula with a wrong number in it, or with something done to its result.
import { roundToDigits } from '../../quantity/format.ts';
import type { Kind, UnitSystem } from '../../quantity/kinds.ts';
import type { Expression } from '../../sheet/expression.ts';
import type { Variable } from '../../sheet/sheet.ts';
import { changeAt, changeOf, type Cause, type Change } from './change.ts';
import { isOperation, named, nodesOf, number, operation, rewritten, struck, substituted } from './formula.ts';
import { areAllowed, idsIn, type Edit, type Line, type Working } from './working.ts';

/** What a value is multiplied by when it is left in a unit that does not fit. */
const UNFIT_UNITS: Record<UnitSystem, Partial<Record<Kind, readonly number[]>>> = {
  si: {
    moment: [1e-3],
    force: [1e-3],
    modulus: [1e-3],
    length: [1e-3, 1 / 25.4],
    percent: [100],
    time: [60],
  },
  us: {
    moment: [1e3, 1e3 / 12, 12],
    force: [1e3],
    stress: [1e3],
    modulus: [1e-3],
    length: [25.4],
    percent: [100],
    time: [60],
  },
};

const letterOf = ({ symbol }: Variable): string => symbol.charAt(0).replace('D', 'd').replace('τ', 'σ');

/** How readily one value is taken for another: most of all if their symbols are alike, as D and d, or Kf and Kfs. */
function likeness(meant: Variable, used: Variable, { needed, variant, values }: Working): number {
  // To use a factor of 1 is to leave one out.
  if (meant.id === used.id || meant.kind !== used.kind || (used.kind === 'number' && values[used.id] === 1))
    return 0;
  const isAtHand = needed.has(used.id) || used.id in variant.givens;
  const alike = letterOf(meant) === letterOf(used) ? 1 : meant.kind === 'number' ? 0.04 : 0.35;
  return alike * (isAtHand ? 1 : 0.25);
}

/** A line with other expressions for some of its values. A rule has no formula, and takes other numbers. */
function editWith(line: Line, by: Readonly<Record<string, Expression>>, { run }: Working): Edit | undefined {
  if (line.formula) return { formula: substituted(line.formula, by) };
  const others: Record<string, number> = {};
  for (const { name, id } of line.links) {
    const other = by[id];
    if (other?.type === 'name') others[name] = run.values[other.name] ?? NaN;
  }
  if (Object.keys(others).length === 0 || !areAllowed(run, others)) return undefined;
  return { find: (scope) => line.step.compute({ ...scope, ...others }, run.method) };
}

/** The substitution at each step that it touches, and at all of them. */
function* throughout(
  working: Working,
  by: Readonly<Record<string, Expression>>,
  cause: Cause,
): Generator<Change> {
  const ids = Object.keys(by);
  const edits: [string, Edit][] = [];
  for (const line of working.lines) {
    const edit =
      ids.some((id) => idsIn(line).includes(id)) && line.id !== cause.used && editWith(line, by, working);
    if (edit) edits.push([line.id, edit]);
  }
  for (const edit of edits) yield changeOf(cause, new Map([edit]));
  if (edits.length > 1) yield changeOf(cause, new Map(edits));
}

/** The number with two neighbouring figures exchanged, or with a zero more or less. */
function miscopied(value: number): number[] {
  const text = String(roundToDigits(value, 4));
  const exchanged = [...text.matchAll(/(?=([1-9])([1-9]))/g)].map(({ index, 1: first, 2: second }) =>
    Number(`${text.slice(0, index)}${second}${first}${text.slice(index + 2)}`),
  );
  return [...exchanged, ...(/00/.test(text) ? [value * 10, value / 10] : [])];
}

function* ofValue(working: Working, meant: Variable): Generator<Change> {
  const { known, values, variant, lines } = working;
  const { id, kind } = meant;
  const value = values[id] ?? NaN;
  const instead = (other: Expression, name: string, weight: number, used?: string): Generator<Change> =>
    throughout(working, { [id]: other }, { name, weight, meant: id, used });

  const others = [...known.values()]
    .map((used) => ({ used, weight: likeness(meant, used, working) }))
    .filter(({ weight }) => weight > 0);
  // Among many values of a kind, each is the less likely to be picked up.
  const crowding = Math.max(1, others.reduce((sum, { weight }) => sum + weight, 0) / 2.5);
  for (const { used, weight } of others) {
    // A step may be skipped, and the value that it starts from used in its place.
    const isSource = lines.some((line) => line.id === id && line.links.some((link) => link.id === used.id));
    const likely = isSource ? Math.max(0.6 * weight, used.kind === 'number' ? 0 : 0.8) : weight / crowding;
    yield* instead(named(used.id), 'other-value', likely, used.id);
    if (meant.symbol.startsWith('x') && used.symbol === 'L')
      yield* instead(operation(named(used.id), '-', named(id)), 'lever-arm', 1.5);
    if (id < used.id && lines.some((line) => idsIn(line).includes(id) && idsIn(line).includes(used.id))) {
      const cause = { name: 'values-exchanged', weight: weight * 0.5, meant: id, used: used.id };
      yield* throughout(working, { [id]: named(used.id), [used.id]: named(id) }, cause);
    }
  }
  if (value < 0) yield* instead(number(-value), 'sign-lost', 2);
  if (kind === 'angle') yield* instead(operation(number(90), '-', named(id)), 'double-angle', 1);
  if (kind === 'angle' && value > 0) yield* instead(number(-value), 'inner-sign', 0.7);
  if (['length', 'force', 'moment', 'stress'].includes(kind)) {
    yield* instead(operation(named(id), '/', 2), 'halved', 0.15);
    yield* instead(operation(number(2), '*', named(id)), 'doubled', 0.15);
  }
  for (const factor of UNFIT_UNITS[variant.units][kind] ?? [])
    yield* instead(number(value * factor), 'unfit-units', kind === 'length' ? 0.06 : 0.8);
  if (!Number.isFinite(value) || value === 0) return;
  for (const other of miscopied(value))
    yield* instead(number(other), 'miscopied', /^-?[\d.]*00/.test(String(value)) ? 0.15 : 0.04);
  if (id in variant.givens) return;
  yield* instead(number(roundToDigits(value, 2)), 'rounded-too-far', 0.5);
  yield* instead(number(roundToDigits(value, 1)), 'rounded-too-far', Math.abs(value) < 1 ? 0.3 : 0.05);
}

function* ofResult(working: Working, line: Line): Generator<Change> {
  const { known, values, part, needed } = working;
  const { id, step, formula } = line;
  const value = values[id] ?? NaN;
  const isAsked = id === part.step;
  const own = formula && formula.type !== 'relation' ? formula : number(value);
  const instead = (other: Expression, name: string, weight: number, used?: string): Change =>
    changeAt(line, other, { name, weight, used, meant: name === 'other-step' ? id : undefined });

  yield instead(operation(own, '/', 2), 'halved', 0.2);
  yield instead(operation(number(2), '*', own), 'doubled', 0.2);
  if (step.kind === 'number') yield instead(operation(number(1), '/', own), 'inverted', 0.3);
  if (step.kind === 'angle') yield instead(operation(number(90), '-', own), 'double-angle', 1);
  if (step.kind === 'angle')
    yield instead(operation(own, '*', operation({ type: 'pi' }, '/', 180)), 'radians', 1);
  if (isAsked)
    for (const digits of [1, 2])
      yield instead(
        number(roundToDigits(value, digits)),
        'rounded-too-far',
        digits > 1 || Math.abs(value) < 1 ? 2 : 0.2,
      );
  for (const other of known.values()) {
    const weight = likeness(step, other, working);
    if (weight > 0 && (isAsked || !formula))
      yield instead(named(other.id), 'other-step', Math.max(weight, 0.25), other.id);
    // A factor of the problem, applied where it has no place.
    const isFactor =
      other.kind === 'number' &&
      other.id !== id &&
      (needed.has(other.id) || other.id in working.variant.givens);
    if (!isFactor || !formula || !/^(?:K|k|n_d|f$)/.test(other.symbol) || idsIn(line).includes(other.id))
      continue;
    const likely =
      (/^(?:K_\{?f|n_d)/.test(other.symbol) ? 0.3 : 0.02) *
      (isAsked ? 1.5 : step.kind === 'number' ? 0.1 : 0.6);
    for (const operator of ['*', '/'] as const)
      yield instead(operation(own, operator, named(other.id)), 'extra-factor', likely, other.id);
  }
  if (!formula) return;
  for (const each of nodesOf(formula)) {
    const put = (other: Expression, name: string, weight: number): Change =>
      changeAt(
        line,
        rewritten(formula, (node) => (node === each ? other : undefined)),
        { name, weight },
      );
    if (each.type === 'number' && !Number.isInteger(each.value))
      for (const other of miscopied(each.value)) yield put(number(other), 'miscopied', 0.08);
    // The distance from the other end: L − x taken as x.
    if (
      isOperation(each, '-') &&
      each.right.type === 'name' &&
      known.get(each.right.name)?.kind === 'length' &&
      each.left.type === 'name'
    )
      yield put(each.right, 'lever-arm', 1.5);
    if (isOperation(each, '-') && each.left.type === 'number' && each.left.value === 1)
      yield put(each.right, 'complement', 0.6);
  }
  // Factors of one family, such as the notch factors, are left out together.
  const family = idsIn(line).filter((name) => known.get(name)?.symbol.startsWith('K'));
  if (family.length > 1)
    yield changeAt(
      line,
      substituted(formula, Object.fromEntries(family.map((name) => [name, struck(named(name), 1)]))),
      { name: 'factor-left-out', weight: 1, meant: family[0] },
    );
}

export function* valueChanges(working: Working): Generator<Change> {
  const { lines, known, values, part } = working;
  for (const id of new Set(lines.flatMap(idsIn))) {
    const variable = known.get(id);
    if (variable) yield* ofValue(working, variable);
  }
  for (const line of lines) yield* ofResult(working, line);
  const inner = lines.filter(
    ({ id }) => id !== part.step && roundToDigits(values[id] ?? NaN, 2) !== values[id],
  );
  if (inner.length > 1) {
    const rounding = ({ id, step }: Line): [string, Edit] => [
      id,
      { find: (scope) => roundToDigits(step.compute(scope, working.run.method), 2) },
    ];
    yield { name: 'rounded-too-far', weight: 0.5, edits: new Map(inner.map(rounding)) };
  }
}
