// A step's equation as a tree, which can be changed, evaluated and written back. Angles are in degrees.
import { probit } from 'simple-statistics';
import { constant } from './tex.ts';

export type Operator = '+' | '-' | '*' | '/' | '^';

export type Expression =
  | { type: 'number'; value: number }
  | { type: 'pi' }
  /** An input or step, as `@name`. */
  | { type: 'name'; name: string }
  /** A bare letter in a relation: the value that the relation is solved for. */
  | { type: 'unknown'; letter: string }
  | { type: 'negative'; operand: Expression }
  | { type: 'operation'; operator: Operator; left: Expression; right: Expression }
  | { type: 'call'; name: FunctionName; operands: readonly Expression[] };

export type Comparison = '=' | '<' | '>' | '\\le' | '\\ge';

export interface Relation {
  type: 'relation';
  comparison: Comparison;
  left: Expression;
  right: Expression;
}

const DEGREE = Math.PI / 180;

export const FUNCTIONS = {
  abs: Math.abs,
  sqrt: Math.sqrt,
  /** The radicand, then the index. */
  root: (x: number, index: number): number => x ** (1 / index),
  log: Math.log10,
  ln: Math.log,
  exp: Math.exp,
  min: Math.min,
  max: Math.max,
  sin: (x: number): number => Math.sin(x * DEGREE),
  cos: (x: number): number => Math.cos(x * DEGREE),
  tan: (x: number): number => Math.tan(x * DEGREE),
  sec: (x: number): number => 1 / Math.cos(x * DEGREE),
  arctan: (x: number): number => Math.atan(x) / DEGREE,
  atan2: (y: number, x: number): number => Math.atan2(y, x) / DEGREE,
  probit: (p: number): number => (p > 0 && p < 1 ? probit(p) : NaN),
};
export type FunctionName = keyof typeof FUNCTIONS;

const OPERATIONS: Record<Operator, (left: number, right: number) => number> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '^': (left, right) => left ** right,
};

/** NaN where it is not defined. `unknown` is the value of a bare letter. */
export function valueOf(
  expression: Expression,
  values: Readonly<Record<string, number>>,
  unknown = NaN,
): number {
  switch (expression.type) {
    case 'number':
      return expression.value;
    case 'pi':
      return Math.PI;
    case 'name':
      return values[expression.name] ?? NaN;
    case 'unknown':
      return unknown;
    case 'negative':
      return -valueOf(expression.operand, values, unknown);
    case 'operation':
      return OPERATIONS[expression.operator](
        valueOf(expression.left, values, unknown),
        valueOf(expression.right, values, unknown),
      );
    case 'call':
      return (FUNCTIONS[expression.name] as (...operands: number[]) => number)(
        ...expression.operands.map((operand) => valueOf(operand, values, unknown)),
      );
  }
}

export function partsOf(expression: Expression | Relation): readonly Expression[] {
  if ('left' in expression) return [expression.left, expression.right];
  if (expression.type === 'call') return expression.operands;
  return expression.type === 'negative' ? [expression.operand] : [];
}

/** The inputs and steps that it reads, once each. */
export function namesIn(expression: Expression | Relation): string[] {
  const names = new Set<string>();
  const gather = (part: Expression | Relation): unknown =>
    part.type === 'name' ? names.add(part.name) : partsOf(part).forEach(gather);
  gather(expression);
  return [...names];
}

/** How tightly it binds: a sum least, a single symbol most. */
function rankOf(expression: Expression): number {
  if (expression.type === 'negative') return 1;
  if (expression.type === 'number')
    return expression.value < 0 ? 1 : /\^/.test(constant(expression.value)) ? 2 : 4;
  if (expression.type === 'call') return expression.name in BRACKETED ? 4 : 3;
  return expression.type === 'operation'
    ? { '+': 1, '-': 1, '*': 2, '/': 3, '^': 3 }[expression.operator]
    : 4;
}

const BRACKETED: Partial<Record<FunctionName, (operands: string[]) => string>> = {
  abs: ([x]) => `\\left|${x}\\right|`,
  sqrt: ([x]) => `\\sqrt{${x}}`,
  root: ([x, index]) => `\\sqrt[${index}]{${x}}`,
};
const SPELLINGS: Partial<Record<FunctionName, string>> = {
  atan2: '\\operatorname{atan2}',
  probit: '\\Phi^{-1}',
};

/** The expression in the notation of a step's `equation`. `wrap` may mark any part, as with a colour. */
export function templateOf(
  expression: Expression | Relation,
  wrap: (tex: string, part: Expression) => string = (tex) => tex,
): string {
  const write = (part: Expression, leastRank = 0): string => {
    const tex = wrap(templateOf(part, wrap), part);
    return rankOf(part) < leastRank ? `\\left(${tex}\\right)` : tex;
  };
  switch (expression.type) {
    case 'relation':
      return `${write(expression.left)} ${expression.comparison} ${write(expression.right)}`;
    case 'number':
      return Number.isFinite(expression.value) ? constant(expression.value, 8) : '\\infty';
    case 'pi':
      return '\\pi';
    case 'name':
      return `@${expression.name}`;
    case 'unknown':
      return expression.letter;
    case 'negative':
      return `-${write(expression.operand, 2)}`;
    case 'call': {
      const operands = expression.operands.map((operand) => write(operand));
      const spelling = SPELLINGS[expression.name] ?? `\\${expression.name}`;
      return BRACKETED[expression.name]?.(operands) ?? `${spelling}\\left(${operands.join(';\\ ')}\\right)`;
    }
    case 'operation': {
      const { operator, left, right } = expression;
      if (operator === '/') return `\\frac{${write(left)}}{${write(right)}}`;
      if (operator === '^') return `${write(left, 4)}^{${write(right)}}`;
      return `${write(left, operator === '*' ? 2 : 0)} ${operator} ${write(right, 2)}`;
    }
  }
}
