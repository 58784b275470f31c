// The steps behind one part, set out so that they can be worked again a thousand times in a few milliseconds.
import { isWithin } from '../../engine/problem.ts';
import { roundToDigits } from '../../quantity/format.ts';
import { coherentUnit, toShown } from '../../quantity/kinds.ts';
import { fromUnit, toUnit, type UnitName } from '../../quantity/units.ts';
import { namesRead } from '../../sheet/dependencies.ts';
import { namesIn } from '../../sheet/expression.ts';
import { parseEquation } from '../../sheet/parse-equation.ts';
import { variableIn, type Run, type StepResult } from '../../sheet/run.ts';
import {
  isChoice,
  type Context,
  type Equation,
  type InputValue,
  type Scope,
  type Step,
  type Variable,
} from '../../sheet/sheet.ts';
import { carrying } from '../mark.ts';
import { rework, type KeyedPart, type Variant } from '../variant.ts';
import { evaluate, named, rewritten, type Formula, type Values } from './formula.ts';

type Link = { name: string; id: string; unit: UnitName };
type Draft = Record<string, number>;

/** One step of the working. */
export interface Line {
  id: string;
  step: Step;
  result: StepResult;
  unit: UnitName;
  /** What the step could read, in engine units. */
  scope: Scope;
  /** The numbers that it does read: by its own name for each, and by id. */
  links: readonly Link[];
  /** Absent where the value comes from a table or a rule. */
  formula?: Formula;
  /** The formula shows a step that `compute` does without, so only the formula passes on a mistake made there. */
  isByFormula?: boolean;
  /** A copy of the scope, written over each time that the step is worked again. */
  draft?: Record<string, InputValue>;
}

export interface Working {
  variant: Variant;
  part: KeyedPart;
  /** With the student's earlier answers in place. */
  run: Run;
  /** The steps that the student worked for this part, in order, ending in its own. */
  lines: readonly Line[];
  /** The earlier answers that those steps read. */
  carried: readonly string[];
  values: Values;
  /** A copy of the values, written over and put back for each mistake that is tried. */
  draft: Draft;
  /** The numbers that the student was given, or could find from those. */
  known: ReadonlyMap<string, Variable>;
  /** Those that the solution of some part needs. */
  needed: ReadonlySet<string>;
}

/** A step done another way: by a formula, or by a rule from its scope to a value in engine units. */
export interface Edit {
  formula?: Formula;
  find?(scope: Scope): number | undefined;
  /** No mistake is made here: it is another form of the step, or follows from a mistake above. */
  isSound?: boolean;
  /** The right formula that it departs from, where that is not the step's own. */
  from?: Formula;
}
export type Edits = ReadonlyMap<string, Edit>;

/** A mistaken working leads steps into cases that their sheet never meets, where they may fail in any way. */
export function ifPossible<Result>(find: () => Result): Result | undefined {
  try {
    return find();
  } catch {
    return undefined;
  }
}

/** Whether a rule may be run on these values. It trusts its inputs' limits, and one of them may count its loops. */
export const areAllowed = ({ sheet }: Run, others: Scope): boolean =>
  sheet.inputs.every((input) => {
    const value = others[input.id];
    if (typeof value !== 'number' || isChoice(input)) return true;
    return isWithin(value, input.range) && (!input.isWhole || Number.isInteger(value));
  });

const parsed = new Map<string, Formula>();
const MOST_PARSED = 2000;
/** Most changes to a step's scope leave its equation as it was. */
const formulasOf = new WeakMap<StepResult, Map<string, Formula | undefined>>();

/** An equation that is written in a step's own names, as a formula. Undefined for none, or for an inequality. */
export function formulaOf(result: StepResult, equation: Equation): Formula | undefined {
  const template = typeof equation === 'object' ? equation.solves : equation;
  if (!template) return undefined;
  let known = formulasOf.get(result);
  if (!known) formulasOf.set(result, (known = new Map()));
  if (!known.has(template)) known.set(template, withIds(result, template));
  return known.get(template);
}

function withIds({ step, sources }: StepResult, template: string): Formula | undefined {
  if (parsed.size > MOST_PARSED) parsed.clear();
  const tree = parsed.get(template) ?? parseEquation(template);
  parsed.set(template, tree);
  if (tree.type === 'relation' && tree.comparison !== '=') return undefined;
  return rewritten(tree, (part) => {
    if (part.type !== 'name') return undefined;
    const id = sources[part.name] ?? part.name;
    return id === step.id ? { type: 'unknown', letter: step.symbol } : named(id);
  });
}

/** The formula that a step shows for some scope. */
export const formulaUnder = (result: StepResult, scope: Scope, context: Context): Formula | undefined =>
  ifPossible(() => formulaOf(result, result.step.equation(scope, context)));

/** Converted constants are printed to four figures, so a formula gives its step's value only this nearly. */
const SAME_RESULT = 0.01;

function linesOf(run: Run, { units }: Variant, values: Values): Line[] {
  const unitOf = (id: string): UnitName => coherentUnit(variableIn(run, id).kind, units);
  const soFar = { ...run.fixed, ...run.inputs } as Record<string, InputValue>;
  return run.steps.flatMap((result) => {
    const { step, sources, value } = result;
    if (value === undefined) return [];
    const scope = { ...soFar };
    soFar[step.id] = value;
    if (step.replaces) soFar[step.replaces] = value;
    const line: Line = { id: step.id, step, result, unit: unitOf(step.id), scope, links: [] };
    if (result.status === 'given') return line;
    const formula = formulaUnder(result, scope, { method: run.method, units });
    const links = namesRead(scope, (watched) => step.compute(watched, run.method))
      .filter((name) => typeof scope[name] === 'number')
      .map((name) => ({ name, id: sources[name] ?? name, unit: unitOf(sources[name] ?? name) }));
    const own = values[step.id] ?? NaN;
    const holds =
      formula && Math.abs(evaluate(formula, values, own) - own) <= SAME_RESULT * Math.abs(own) + 1e-9;
    line.links = links;
    if (!holds) return line;
    const shown = namesIn(formula)
      .filter((id) => !links.some((link) => link.id === id))
      .map((id) => ({ name: id, id, unit: unitOf(id) }));
    line.links = [...links, ...shown];
    line.formula = formula;
    line.isByFormula = shown.some(({ id }) => !(id in run.inputs));
    return line;
  });
}

/** Some steps with all that they are worked from, short of what lies behind `stopAt`. */
export function behind(
  lines: readonly Line[],
  ids: readonly string[],
  stopAt?: ReadonlyMap<string, number>,
): Set<string> {
  const found = new Set(ids);
  for (const { id, links } of lines.toReversed())
    if (found.has(id) && !stopAt?.has(id)) for (const link of links) found.add(link.id);
  return found;
}

function setOut(variant: Variant, part: KeyedPart, answers: ReadonlyMap<string, number>): Working {
  const { units, givens, exercise, parts } = variant;
  const run = answers.size > 0 ? rework(variant, carrying(answers)) : variant.run;
  // An earlier answer may be one that the part cannot be worked from at all.
  if (run.values[part.step] === undefined && answers.size > 0) return workingOf(variant, part);
  const values: Record<string, number> = {};
  for (const [id, value] of Object.entries(run.values))
    values[id] = toUnit(value, coherentUnit(variableIn(run, id).kind, units));
  const all = linesOf(run, variant, values);
  const needed = behind(
    all,
    parts.map(({ step }) => step),
  );
  const known = new Map<string, Variable>();
  const isStated = (id: string): boolean => id in givens || needed.has(id) || exercise.implied.includes(id);
  for (const id of Object.keys(run.inputs))
    if (id in values && isStated(id)) known.set(id, variableIn(run, id));
  for (const { id, step, links } of all)
    if (isStated(id) || (!step.isAsked && links.every((link) => known.has(link.id)))) known.set(id, step);
  const used = behind(all, [part.step], answers);
  return {
    variant,
    part,
    run,
    lines: all.filter(({ id, result }) => used.has(id) && !answers.has(id) && result.status === 'computed'),
    carried: [...answers.keys()].filter((id) => used.has(id)),
    values,
    draft: { ...values },
    known,
    needed,
  };
}

/** Those of the variant last asked about. */
let kept: { variant: Variant; found: Map<string, Working> } | undefined;

/** The right working for a part, going on from some earlier answers in engine units. */
export function workingOf(
  variant: Variant,
  part: KeyedPart,
  answers: ReadonlyMap<string, number> = new Map(),
): Working {
  if (kept?.variant !== variant) kept = { variant, found: new Map() };
  const { found } = kept;
  const key = [part.step, ...answers].join();
  const working = found.get(key) ?? setOut(variant, part, answers);
  found.set(key, working);
  return working;
}

/** How a student handles figures: other values for the earlier answers, and how many figures each step keeps. */
export interface Habit {
  from?: Values;
  digits?: number;
  /** The only value that is not kept exactly, and how it is changed. */
  only?: [id: string, change: (value: number) => number];
}

function valueAt(
  line: Line,
  edit: Edit | undefined,
  values: Values,
  { run, values: right }: Working,
): number {
  const guess = right[line.id] ?? NaN;
  if (edit?.formula) return evaluate(edit.formula, values, guess);
  if (!edit && line.formula && line.isByFormula) return evaluate(line.formula, values, guess);
  const scope = (line.draft ??= { ...line.scope });
  for (const { name, id, unit } of line.links) scope[name] = fromUnit(values[id] ?? NaN, unit);
  const value = ifPossible(() => edit?.find?.(scope) ?? line.step.compute(scope, run.method));
  if (value !== undefined) return toUnit(value, line.unit);
  // The engine refuses a value outside a formula's range. A calculator does not.
  return line.formula && !edit ? evaluate(line.formula, values, guess) : NaN;
}

/** A value of the working in the units shown. */
export function shownIn({ run, variant: { units } }: Working, id: string, value: number): number {
  const { kind } = variableIn(run, id);
  return toShown(fromUnit(value, coherentUnit(kind, units)), kind, units);
}

/** Writes over a copy of the right values, and gives the ids of those that it changed. */
function workInto(values: Draft, working: Working, edits: Edits, { from, digits, only }: Habit): string[] {
  const right = working.values;
  const changed: string[] = [];
  function keep(id: string, found = right[id] ?? NaN): void {
    const isLast = id === working.part.step;
    const value =
      only?.[0] === id
        ? only[1](found)
        : digits && !isLast
          ? roundToDigits(roundToDigits(found, 12), digits)
          : found;
    if (value === right[id]) return;
    values[id] = value;
    changed.push(id);
  }
  const isChanged = ({ id }: Link): boolean => changed.includes(id);
  const isUndefined = ({ id }: Link): boolean => Number.isNaN(values[id]);
  if (from || digits || only) for (const id of working.carried) keep(id, from?.[id]);
  for (const line of working.lines) {
    const { id, links } = line;
    const edit = edits.get(id);
    if (edit || (changed.length > 0 && links.some(isChanged)))
      keep(id, links.some(isUndefined) ? NaN : valueAt(line, edit, values, working));
    else if (digits || only) keep(id);
  }
  return changed;
}

const EXACT: Habit = {};

/** Every value, for someone who does some steps differently. From a step that has none, they are NaN. */
export function worked(working: Working, edits: Edits, habit = EXACT): Values {
  const values = { ...working.values };
  workInto(values, working, edits, habit);
  return values;
}

/** The part's answer, in the units shown. */
export function answerOf(working: Working, edits: Edits, habit = EXACT): number {
  const { draft, values, part } = working;
  const changed = workInto(draft, working, edits, habit);
  const answer = draft[part.step] ?? NaN;
  for (const id of changed) draft[id] = values[id] ?? NaN;
  return shownIn(working, part.step, answer);
}

const shownIds = new WeakMap<Line, string[]>();

/** The ids that a line's formula shows, or that its rule reads. */
export function idsIn(line: Line): string[] {
  const ids = shownIds.get(line) ?? (line.formula ? namesIn(line.formula) : line.links.map(({ id }) => id));
  if (!shownIds.has(line)) shownIds.set(line, ids);
  return ids;
}
