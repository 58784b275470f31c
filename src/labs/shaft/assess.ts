import { verdictOf, type Verdict } from '../../engine/coefficient/safety.ts';
import { shaftSections, type Cut, type ShaftSection } from '../../engine/shaft/sections.ts';
import type { Run } from '../../sheet/run.ts';
import { findMember, variableOf, type Inputs, type Sheet, type Variable } from '../../sheet/sheet.ts';
import { SECTION_GEOMETRIES, SHAFT_CRITERIA } from '../../topics/shaft-life/sheets/shaft-section.sheet.ts';
import { criterionStep } from '../../topics/mean-stress/steps/mean-stress.ts';
import {
  conditionsSheet,
  ROUTE_CONDITIONS,
  ROUTES,
  type Route,
  type ShaftDesign,
  type TypedFactors,
} from './design.ts';
import { loadShaft, type LoadedShaft } from './loading.ts';
import { runOnce } from './run-once.ts';
import { coefficientSheet, marinSheet } from './section-sheets.ts';

/** Each figure is the least over the section's cuts, and is missing if any cut lacks it. */
export interface Outcome {
  /** One for each cut. */
  runs: Run[];
  /** The cut with the least factor, or one that has no result. */
  worst: number;
  fatigue?: number;
  yield?: number;
  /** The lesser of the two. */
  factor?: number;
  /** By the Marin route alone. `short` is under 1000 cycles, or fracture on the first load. */
  life?: number | 'short';
}

/** It has an outcome by each method that is run. */
export interface AssessedSection extends ShaftSection, Partial<Record<Route, Outcome>> {
  /** Counted from the left end. */
  number: number;
  typed: TypedFactors;
}

export interface Conclusion {
  /** The section with the least factor among those that have one. */
  weakest?: AssessedSection;
  /** The same, once every section has a factor. Until then the weakest known may well be the safest. */
  critical?: AssessedSection;
  /** Sections with no result. While there are any, the shaft can fail its check but cannot pass it. */
  unknown: AssessedSection[];
  required: number;
  verdict?: Verdict;
}

export interface Assessment extends Partial<Record<Route, Conclusion>> {
  routes: readonly Route[];
  sections: AssessedSection[];
  /** The shortest of any section. */
  life?: Outcome['life'];
}

export const FATIGUE_STEPS = SHAFT_CRITERIA.map((criterion) => criterionStep(criterion).id);
const TABULATED = {
  shoulder: 'shoulder',
  keyway: 'keyway',
  plain: 'plain',
  groove: 'other',
  hole: 'other',
  notch: 'other',
} as const;

export function typedFactorsOf(design: ShaftDesign, { owner }: ShaftSection): TypedFactors {
  return (owner && design[owner.list][owner.index]?.factors) ?? {};
}

function runWithKnown(sheet: Sheet, givens: Partial<Inputs>, design: ShaftDesign): Run {
  const known: Record<string, Inputs[string] | undefined> = {};
  for (const name in givens) if (findMember(sheet, name)) known[name] = givens[name];
  return runOnce(sheet, known, design.method);
}

function runCut(design: ShaftDesign, section: ShaftSection, { loads }: Cut, route: Route): Run {
  const typed = typedFactorsOf(design, section);
  const { type } = section;
  const givens = {
    ...design.conditions,
    // An effective factor means the same in both methods.
    ...(type === 'notch' && { kSigma: typed.Kf, kTau: typed.Kfs }),
    ...typed,
    ...section.size,
    ...loads,
    Mm: 0,
  };
  return route === 'marin'
    ? runWithKnown(
        marinSheet,
        { ...givens, geometry: type === 'notch' ? type : SECTION_GEOMETRIES[type] },
        design,
      )
    : runWithKnown(coefficientSheet, { ...givens, notch: TABULATED[type] }, design);
}

function least(values: readonly (number | undefined)[]): number | undefined {
  return values.includes(undefined) ? undefined : Math.min(...(values as number[]));
}

function shortest(lives: readonly Outcome['life'][]): Outcome['life'] {
  return lives.includes('short') ? 'short' : least(lives as (number | undefined)[]);
}

function lifeOf({ values, problems }: Run): Outcome['life'] {
  return problems.some(({ code }) => code === 'low-cycle-stress' || code === 'static-fracture')
    ? 'short'
    : values.N;
}

export function checkSection(design: ShaftDesign, section: ShaftSection, route: Route): Outcome {
  const runs = section.cuts.map((cut) => runCut(design, section, cut, route));
  const fatigue = runs.map(({ values }) =>
    route === 'marin' ? FATIGUE_STEPS.map((id) => values[id]).find((n) => n !== undefined) : values.nFatigue,
  );
  const yields = runs.map(({ values }) => (route === 'marin' ? values.nYield : values.nPlastic));
  const factors = runs.map((_, index) => least([fatigue[index], yields[index]]));
  const factor = least(factors);
  return {
    runs,
    worst: factors.indexOf(factor),
    fatigue: least(fatigue),
    yield: least(yields),
    factor,
    life: route === 'marin' ? shortest(runs.map(lifeOf)) : undefined,
  };
}

/** The 15 % rule belongs to the coefficient method. */
export function verdictOn(route: Route, n: number, nRequired: number): Verdict {
  const verdict = verdictOf({ n, nRequired });
  return route === 'marin' && verdict === 'oversized' ? 'passes' : verdict;
}

function conclude(sections: AssessedSection[], route: Route, required: number): Conclusion {
  const unknown = sections.filter((section) => section[route]?.factor === undefined);
  const n = Math.min(...sections.map((section) => section[route]?.factor ?? Infinity));
  if (n === Infinity) return { unknown, required };
  const verdict = verdictOn(route, n, required);
  const weakest = sections.find((section) => section[route]?.factor === n);
  return {
    weakest,
    critical: unknown.length === 0 ? weakest : undefined,
    unknown,
    required,
    verdict: unknown.length === 0 || verdict === 'fails' ? verdict : undefined,
  };
}

export interface Review extends LoadedShaft {
  /** The material, service and requirements, with any problems at those inputs. */
  conditions: Run;
  /** Absent until every entry is valid. */
  assessment?: Assessment;
}

/** Whether a condition is one that no method in use reads. */
export function isUnused({ routes }: ShaftDesign, name: string): boolean {
  return ROUTES.some((route) => !routes.includes(route) && ROUTE_CONDITIONS[route].includes(name));
}

/** Checks a design's entries and then every section of it, by each method that it asks for. */
export function reviewShaft(design: ShaftDesign): Review {
  const loaded = loadShaft(design);
  const conditions = runOnce(conditionsSheet, design.conditions, design.method);
  // An estimate that is out of its table's range stops only the sections that need it.
  const problems = conditions.problems.filter(
    ({ at }) => !isUnused(design, at) && (at in conditions.inputs || design.conditions[at] !== undefined),
  );
  const review = { ...loaded, conditions: { ...conditions, problems } };
  const held = [loaded.designProblems, problems, ...loaded.drives.map((run) => run.problems)];
  if (held.some((list) => list.length > 0)) return review;

  const routes = ROUTES.filter((route) => design.routes.includes(route));
  const byRoute = <T>(find: (route: Route) => T): Partial<Record<Route, T>> =>
    Object.fromEntries(routes.map((route) => [route, find(route)]));
  const sections = shaftSections(loaded.shaft).map((section, index) => ({
    ...section,
    number: index + 1,
    typed: typedFactorsOf(design, section),
    ...byRoute((route) => checkSection(design, section, route)),
  }));
  const { nd: marin = NaN, nRequired: coefficient = NaN } = conditions.values;
  const assessment = {
    routes,
    sections,
    ...byRoute((route) => conclude(sections, route, { marin, coefficient }[route])),
    life: shortest(sections.map((section) => section.marin?.life)),
  };
  return { ...review, assessment };
}

/** The critical section by the first method that has one. */
export function leadingSection({ marin, coefficient }: Assessment): AssessedSection | undefined {
  return marin?.critical ?? coefficient?.critical;
}

/** A factor that can be typed, on whichever route it belongs to. */
export function factorVariable(name: string): Variable {
  return variableOf(findMember(marinSheet, name) ? marinSheet : coefficientSheet, name);
}
