import {
  FUNCTIONS,
  type Comparison,
  type Expression,
  type FunctionName,
  type Operator,
  type Relation,
} from './expression.ts';

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '{': '}', '[': ']' };
const COMPARISONS: readonly Comparison[] = ['=', '<', '>', '\\le', '\\ge'];

function tokensOf(template: string): string[] {
  const bare = template
    .replace(/\\ \\mathrm\{(?:[^{}]|\{[^{}]*\})*\}|\^\{\\circ\}/g, '')
    .replaceAll('\\Phi^{-1}', '\\probit')
    .replace(/\\operatorname\{(\w+)\}/g, '\\$1')
    .replace(/([\d.]+)\{\\times\}10\^\{(-?\d+)\}/g, '$1e$2')
    .replace(/\\left|\\right|\\[ ,;!]|\\quad/g, ' ');
  return bare.match(/@[A-Za-z0-9]+|\d+(?:\.\d+)?(?:e-?\d+)?|\\atan2|\\[a-zA-Z]+|\S/g) ?? [];
}

const operation = (operator: Operator, left: Expression, right: Expression): Expression => ({
  type: 'operation',
  operator,
  left,
  right,
});
const call = (name: FunctionName, ...operands: Expression[]): Expression => ({
  type: 'call',
  name,
  operands,
});

/** Parses the notation of a step's `equation`. Anything else is its author's mistake, and throws a SyntaxError. */
export function parseEquation(template: string): Expression | Relation {
  const tokens = tokensOf(template);
  const take = <Token extends string>(...options: readonly Token[]): Token | undefined =>
    options.includes(tokens[0] as Token) ? (tokens.shift() as Token) : undefined;

  function fail(found = 'the end'): never {
    throw new SyntaxError(`Did not expect ${found} in the equation ${template}`);
  }
  function closed<T>(inner: T, closer: string): T {
    return take(closer) ? inner : fail(tokens[0]);
  }
  function applied(name: FunctionName): Expression {
    const exponent = take('^') && atom();
    const isBracketed = take('(');
    const operands = [isBracketed ? sum() : power()];
    while (isBracketed && take(';')) operands.push(sum());
    const result = call(name, ...(isBracketed ? closed(operands, ')') : operands));
    return exponent ? operation('^', result, exponent) : result;
  }
  function atom(): Expression {
    const token = tokens.shift() ?? fail();
    const closer = CLOSERS[token];
    if (closer) return closed(sum(), closer);
    if (token === '|') return call('abs', closed(sum(), '|'));
    if (token.startsWith('@')) return { type: 'name', name: token.slice(1) };
    if (/^\d/.test(token)) return { type: 'number', value: Number(token) };
    if (/^\p{L}$/u.test(token)) return { type: 'unknown', letter: token };
    if (token === '\\pi') return { type: 'pi' };
    if (token === '\\infty') return { type: 'number', value: Infinity };
    if (/^\\[td]?frac$/.test(token)) return operation('/', atom(), atom());
    if (token === '\\sqrt') {
      const index = take('[') && closed(sum(), ']');
      return index ? call('root', atom(), index) : call('sqrt', atom());
    }
    return Object.hasOwn(FUNCTIONS, token.slice(1)) ? applied(token.slice(1) as FunctionName) : fail(token);
  }
  function power(): Expression {
    if (take('-')) {
      const operand = power();
      return operand.type === 'number'
        ? { type: 'number', value: -operand.value }
        : { type: 'negative', operand };
    }
    const base = atom();
    return take('^') ? operation('^', base, atom()) : base;
  }
  function product(): Expression {
    let left = power();
    for (let sign; (sign = take<Operator>('*', '/'));) left = operation(sign, left, power());
    return left;
  }
  function sum(): Expression {
    let left = product();
    for (let sign; (sign = take<Operator>('+', '-'));) left = operation(sign, left, product());
    return left;
  }

  const left = sum();
  const comparison = take(...COMPARISONS);
  const whole: Expression | Relation = comparison
    ? { type: 'relation', comparison, left, right: sum() }
    : left;
  return tokens.length > 0 ? fail(tokens[0]) : whole;
}
