// Building and taking apart the trees of equations.
import {
  partsOf,
  valueOf,
  type Expression,
  type FunctionName,
  type Operator,
  type Relation,
} from '../../sheet/expression.ts';

/** A step's equation, whose names are the ids of inputs and steps. A relation is solved for its unknown. */
export type Formula = Expression | Relation;

/** In the coherent units of the variant's system, by id. */
export type Values = Readonly<Record<string, number>>;

type Operation = Extract<Expression, { type: 'operation' }>;

export const number = (value: number): Expression => ({ type: 'number', value });
export const named = (name: string): Expression => ({ type: 'name', name });
export const negative = (operand: Expression): Expression => ({ type: 'negative', operand });
export const call = (name: FunctionName, ...operands: Expression[]): Expression => ({
  type: 'call',
  name,
  operands,
});
export function operation(left: Expression, operator: Operator, right: Expression | number): Expression {
  return { type: 'operation', operator, left, right: typeof right === 'number' ? number(right) : right };
}

/** A factor or term that was left out: it counts as 1 or 0, and is shown struck through. */
export const struck = (part: Expression, value: 0 | 1): Expression =>
  Object.assign(number(value), { struck: part });
export const struckIn = (part: Formula): Expression | undefined => (part as { struck?: Expression }).struck;

/** `among` exists only in the type, so that an operation of another kind is still known to be one. */
export function isOperation<Operators extends string>(
  part: Formula | undefined,
  operators: Operators,
): part is Operation & { among: Operators } {
  return part?.type === 'operation' && operators.includes(part.operator);
}

/** What tells a part from others that have the same parts. */
export function headOf(part: Formula): string | number {
  if (part.type === 'number') return part.value;
  return 'operator' in part ? part.operator : 'name' in part ? part.name : part.type;
}

export function isSame(one: Formula, other: Formula): boolean {
  if (one === other) return true;
  if (one.type !== other.type || headOf(one) !== headOf(other) || struckIn(one) !== struckIn(other))
    return false;
  const [these, those] = [partsOf(one), partsOf(other)];
  return (
    these.length === those.length && these.every((part, place) => isSame(part, those[place] as Expression))
  );
}

export function nodesOf(formula: Formula): Expression[] {
  const nodes: Expression[] = [];
  function gather(part: Formula): void {
    if (part.type !== 'relation') nodes.push(part);
    partsOf(part).forEach(gather);
  }
  gather(formula);
  return nodes;
}

/** A copy in which each outermost part that `change` gives something for is replaced. */
export function rewritten<Tree extends Formula>(
  tree: Tree,
  change: (part: Expression) => Expression | undefined,
): Tree {
  const formula: Formula = tree;
  const changed = formula.type === 'relation' ? undefined : change(formula);
  if (changed) return changed as Tree;
  if ('left' in formula) {
    const [left, right] = [rewritten(formula.left, change), rewritten(formula.right, change)];
    // The commonest node is spelt out, which is several times quicker than spreading it.
    return formula.type === 'operation'
      ? (operation(left, formula.operator, right) as Tree)
      : { ...tree, left, right };
  }
  if (formula.type === 'negative') return { ...tree, operand: rewritten(formula.operand, change) };
  if (formula.type !== 'call') return tree;
  return { ...tree, operands: formula.operands.map((operand) => rewritten(operand, change)) };
}

export const substituted = <Tree extends Formula>(
  tree: Tree,
  by: Readonly<Record<string, Expression>>,
): Tree => rewritten(tree, (part) => (part.type === 'name' ? by[part.name] : undefined));

/** A factor or term, which is inverse if it divides or is subtracted. */
export interface Member {
  part: Expression;
  isInverse: boolean;
}

/** The factors of a product (`*` and `/`), or the terms of a sum. */
export function membersOf(part: Expression, operators: '*/' | '+-', isInverse = false): Member[] {
  if (!isOperation(part, operators)) return [{ part, isInverse }];
  const flips = part.operator === operators[1];
  return [
    ...membersOf(part.left, operators, isInverse),
    ...membersOf(part.right, operators, isInverse !== flips),
  ];
}

export const joined = (parts: readonly Expression[], operator: '*' | '+'): Expression =>
  parts.length > 0 ? parts.reduce((left, right) => operation(left, operator, right)) : number(1);

const SECANT_STEPS = 25;

/** NaN where it is not defined. A relation is solved from `guess`. */
export function evaluate(formula: Formula, values: Values, guess: number): number {
  if (formula.type !== 'relation') return valueOf(formula, values);
  const miss = (x: number): number => valueOf(formula.left, values, x) - valueOf(formula.right, values, x);
  let [last, next] = [guess * 1.01, guess];
  for (let turn = 0; turn < SECANT_STEPS; turn++) {
    [last, next] = [next, next - (miss(next) * (next - last)) / (miss(next) - miss(last))];
    if (Math.abs(next - last) <= 1e-10 * Math.abs(next)) return next;
  }
  return NaN;
}
