// A step taken from the wrong place: another choice, table entry, branch of the formula, method or unit system.
import { METHOD_NAMES, resolveMethod, type Method } from '../../engine/method.ts';
import { roundToDigits } from '../../quantity/format.ts';
import { toUnit } from '../../quantity/units.ts';
import { namesRead } from '../../sheet/dependencies.ts';
import { namesIn } from '../../sheet/expression.ts';
import { isChoice, type ChoiceInput, type Scope } from '../../sheet/sheet.ts';
import { changeAt, changeOf, USUAL, type Cause, type Change } from './change.ts';
import {
  evaluate,
  isOperation,
  isSame,
  nodesOf,
  number,
  rewritten,
  substituted,
  type Formula,
} from './formula.ts';
import {
  areAllowed,
  formulaUnder,
  idsIn,
  ifPossible,
  type Edit,
  type Line,
  type Working,
} from './working.ts';

/** The rows of every table of reliability factors. */
const RELIABILITIES = [0.5, 0.9, 0.95, 0.99, 0.999, 0.9999, 0.99999];
/** Multiples of a value, nearest first, that may bring a step to another branch or row. */
const REACHES = [
  [1.1, 1.25, 1.6, 2.5, 6],
  [0.9, 0.8, 0.6, 0.4, 0.15],
];

/** A step as it goes for another scope or method, with the formula that it then shows if that gives the same. */
function editUnder(
  { run, variant, values }: Working,
  line: Line,
  other: Scope,
  method: Method,
): Edit | undefined {
  if (!areAllowed(run, other)) return undefined;
  const find = (scope: Scope): number => line.step.compute({ ...scope, ...other }, method);
  const found = ifPossible(() => find(line.scope)) ?? NaN;
  if (Number.isNaN(found) || found === line.result.value) return undefined;
  const value = toUnit(found, line.unit);
  const formula = formulaUnder(line.result, { ...line.scope, ...other }, { method, units: variant.units });
  return formula && Math.abs(evaluate(formula, values, value) / value - 1) < 2e-3 ? { formula } : { find };
}

function* choiceChanges(working: Working): Generator<Change> {
  const { run, lines } = working;
  const choices: ChoiceInput[] = [...run.sheet.inputs.filter(isChoice), ...(run.sheet.fixedInputs ?? [])];
  const reads = lines.map((line) => namesRead(line.scope, (scope) => line.step.compute(scope, run.method)));
  for (const { id, options } of choices) {
    const readers = lines.filter((_, place) => reads[place]?.includes(id));
    const meant = options[String(run.inputs[id] ?? run.fixed[id])];
    for (const [option, used] of Object.entries(options)) {
      if (!meant || used === meant) continue;
      const cause: Cause = {
        name: 'other-choice',
        weight: id in working.variant.givens ? 1.5 : 0.8,
        meant: id,
        used: option,
        options: { meant, used },
      };
      const edits = readers.flatMap((line): [string, Edit][] => {
        const edit = editUnder(working, line, { [id]: option }, run.method);
        return edit ? [[line.id, edit]] : [];
      });
      for (const edit of edits) yield changeOf(cause, new Map([edit]));
      if (edits.length > 1) yield changeOf(cause, new Map(edits));
    }
  }
}

/** The line's formula with a single constant taken from a formula of the same shape. */
function* borrowings(line: Line, other: Formula | undefined, name: string): Generator<Change> {
  const { formula } = line;
  if (!formula || !other) return;
  const [own, theirs] = [nodesOf(formula), nodesOf(other)];
  if (String(own.map(({ type }) => type)) !== String(theirs.map(({ type }) => type))) return;
  const places = [...own.keys()].filter(
    (at) => own[at]?.type === 'number' && !isSame(own[at] as Formula, theirs[at] as Formula),
  );
  if (places.length < 2) return;
  for (const at of places)
    yield changeAt(
      line,
      rewritten(formula, (part) => (part === own[at] ? theirs[at] : undefined)),
      { name, weight: 1 / places.length },
    );
}

/** The other branches of a formula, and the neighbouring rows of a table that is read without interpolating. */
function* branchChanges(working: Working, line: Line): Generator<Change> {
  const { run, variant, known } = working;
  const context = { method: run.method, units: variant.units };
  const seen: Formula[] = line.formula ? [line.formula] : [];
  for (const { name, id } of line.links) {
    const value = roundToDigits(Number(line.scope[name]), 12);
    const entry = (other: number, weight: number): Change[] => {
      const edit = editUnder(working, line, { [name]: other }, run.method);
      return edit ? [{ name: 'other-entry', weight, edits: new Map([[line.id, edit]]) }] : [];
    };
    if (known.get(id)?.kind === 'percent' && RELIABILITIES.includes(value)) {
      const rowsFrom = (other: number): number =>
        Math.abs(RELIABILITIES.indexOf(other) - RELIABILITIES.indexOf(value));
      for (const other of RELIABILITIES) yield* entry(other, rowsFrom(other) <= 2 ? 1.5 : 0.4);
      continue;
    }
    const isStepped = !line.formula && entry(value * 1.001, 0).length === 0;
    for (const reaches of value < 0 ? [...REACHES, [-1]] : REACHES) {
      for (const reach of reaches) {
        const formula = formulaUnder(line.result, { ...line.scope, [name]: value * reach }, context);
        if (
          formula &&
          !seen.some((other) => isSame(other, formula)) &&
          namesIn(formula).every((each) => known.has(each))
        ) {
          seen.push(formula);
          yield changeAt(line, formula, { name: 'other-branch', weight: 1.5, meant: id });
          yield* borrowings(line, formula, 'other-constant');
          break;
        }
        const row = isStepped && !formula ? entry(value * reach, 1) : [];
        yield* row;
        if (row.length > 0) break;
      }
    }
  }
}

/** Either row of `y0 + (y1 − y0)·…`, taken as it stands. */
function* rowChanges(line: Line, formula: Formula): Generator<Change> {
  for (const part of nodesOf(formula)) {
    if (!isOperation(part, '+') || !isOperation(part.right, '*') || !isOperation(part.right.left, '-'))
      continue;
    const { left, right } = part.right.left;
    if (left.type !== 'number' || !isSame(right, part.left)) continue;
    for (const row of [left, right])
      yield changeAt(
        line,
        rewritten(formula, (each) => (each === part ? row : undefined)),
        { name: 'other-entry', weight: 2.5 },
      );
  }
}

/** One step after another textbook. A value that the problem gives may be set aside for that book's, too. */
function* bookChanges(working: Working, line: Line): Generator<Change> {
  const { run, variant } = working;
  const givens = run.steps.filter(
    ({ step, status }) => status === 'given' && !step.isAsked && idsIn(line).includes(step.id),
  );
  const seen = new Set<string>();
  for (const method of METHOD_NAMES) {
    const edit = method === variant.method ? undefined : editUnder(working, line, {}, resolveMethod(method));
    if (edit) yield { name: 'other-book', weight: 0.5, method, edits: new Map([[line.id, edit]]) };
    yield* borrowings(line, edit?.formula, 'other-constant');
    for (const { step } of givens) {
      const usual =
        step.kind === 'number'
          ? (ifPossible(() => step.compute(line.scope, resolveMethod(method))) ?? NaN)
          : NaN;
      if (!line.formula || Number.isNaN(usual) || seen.has(step.id + usual)) continue;
      seen.add(step.id + usual);
      yield changeAt(line, substituted(line.formula, { [step.id]: number(usual) }), {
        name: 'given-ignored',
        weight: 0.6,
        meant: step.id,
      });
    }
  }
}

export function* caseChanges(working: Working): Generator<Change> {
  const { run, variant, lines } = working;
  yield* choiceChanges(working);
  for (const line of lines) {
    yield* branchChanges(working, line);
    yield* bookChanges(working, line);
    if (!line.formula) continue;
    yield* rowChanges(line, line.formula);
    const foreign = formulaUnder(line.result, line.scope, {
      method: run.method,
      units: variant.units === 'si' ? 'us' : 'si',
    });
    if (!foreign || isSame(foreign, line.formula)) continue;
    // The books print converted constants to three figures.
    const asPrinted = rewritten(foreign, (part) =>
      part.type === 'number' ? number(roundToDigits(part.value, 3)) : undefined,
    );
    for (const formula of [foreign, asPrinted])
      yield changeAt(line, formula, { name: 'constants-of-other-units', weight: USUAL / 2 });
    yield* borrowings(line, asPrinted, 'constants-of-other-units');
  }
}
