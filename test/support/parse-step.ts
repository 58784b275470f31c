import { coherentUnit } from '../../src/quantity/kinds.ts';
import { toUnit } from '../../src/quantity/units.ts';
import { namesIn } from '../../src/sheet/expression.ts';
import { parseEquation } from '../../src/sheet/parse-equation.ts';
import { scopeOf, unlessBlocked, variableIn } from '../../src/sheet/run.ts';

/**
 * A step's equation as a student would key it in, with values in the coherent units of the reader's system.
 * Undefined for a step that was given, is blocked, or shows no equation.
 */
export function parseStep(run, result, units) {
  const { step, status, sources } = result;
  if (status === 'given') return undefined;
  const written = unlessBlocked(
    () => step.equation(scopeOf(run, result), { method: run.method, units }),
    undefined,
  );
  if (!written) return undefined;
  const equation = parseEquation(typeof written === 'object' ? written.solves : written);
  const variables = {};
  const values = {};
  for (const name of namesIn(equation)) {
    const variable = variableIn(run, sources[name] ?? name);
    variables[name] = variable;
    values[name] = toUnit(run.values[variable.id] ?? NaN, coherentUnit(variable.kind, units));
  }
  return { equation, variables, values, unit: coherentUnit(step.kind, units) };
}
