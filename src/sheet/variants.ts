// One value that is found in different ways: a stress from a load, from its extremes, or typed.
import type { Method } from '../engine/method.ts';
import { UNLISTED } from './branch.ts';
import type { Limits, NumberInput, Scope, Step, Variable } from './sheet.ts';

export type When = (values: Scope, method: Method) => boolean;

/** When it holds, the formula, and its own symbol or label where the step's would mislead. */
export type Variant = readonly [When, Step, Partial<Pick<Step, 'symbol' | 'label'>>?];

type Identity = Pick<Step, keyof Variable | 'given' | 'onlyFor' | 'replaces'>;

function renamed(step: Step, identity: Identity): Step {
  // A variant that has a symbol or label of its own keeps it.
  const own = (variant: Step): Identity => ({
    ...identity,
    ...(variant.symbol !== step.symbol && { symbol: variant.symbol }),
    ...(variant.label !== step.label && { label: variant.label }),
  });
  const variants = step.variants?.map((variant) => renamed(variant, own(variant)));
  return { ...step, ...identity, ...(variants && { variants }) };
}

/** `base`, unless one of the others holds. They are tried in order, and before any variants that it has already. */
export function withVariants(base: Step, ...others: readonly Variant[]): Step {
  const { id, symbol, label, kind, tone, given, onlyFor, replaces } = base;
  const identity = { id, symbol, label, kind, tone, given, onlyFor, replaces };
  const variants = others.map(([when, step, naming]) => ({
    ...renamed(step, { ...identity, ...naming }),
    when,
  }));
  return { ...base, variants: [...variants, ...(base.variants ?? [])] };
}

/** A step and every variant of it. */
export const formsOf = (step: Step): Step[] => [step, ...(step.variants?.flatMap(formsOf) ?? [])];

/** A member that takes part only if this holds as well as its own condition. */
export function onlyIf<Member extends Pick<Step, 'when'>>(condition: When, member: Member): Member {
  return { ...member, when: member.when ? both(condition, member.when) : condition };
}

/** A step that is one number, with nothing to show for it. */
export function constantStep(variable: Variable, value: number, more: Partial<Step> = {}): Step {
  const { id, symbol, label, kind, tone } = variable;
  return {
    id,
    symbol,
    label,
    kind,
    tone,
    compute: () => value,
    equation: () => undefined,
    branches: [UNLISTED],
    ...more,
  };
}

/** A step that takes the value of another name. */
export const passedOn = (variable: Variable, name: string): Step =>
  constantStep(variable, NaN, { compute: (values) => Number(values[name]), equation: () => `@${name}` });

/** A value that the reader types. Outside the solver it is `sample` unless it is given. */
export const asked = (variable: Variable, sample: number, given: Limits): Step =>
  constantStep(variable, sample, { isAsked: true, given });

/** An input as such a step, so that a variant can work it out instead. */
export const askedFor = (input: NumberInput): Step =>
  asked(input, input.default, { range: input.range, slider: input.slider });

/** Whether a choice is one of some options. */
export const chosen =
  (choice: string, ...options: readonly string[]): When =>
  (values) =>
    options.includes(String(values[choice]));

export const not =
  (condition: When): When =>
  (values, method) =>
    !condition(values, method);

export const both =
  (first: When, second: When): When =>
  (values, method) =>
    first(values, method) && second(values, method);
