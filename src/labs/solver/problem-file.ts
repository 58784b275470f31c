import { withPresent, type EarlierWork } from '../../files/earlier-work.ts';
import type { Format, Opened } from '../../files/format.ts';
import { readFile, storable, writeJsonFile } from '../../files/json-file.ts';
import { isRecord, type Format as RecordFormat } from '../../files/record-store.ts';
import {
  checkedMethod,
  PROBLEM_VERSION,
  readProblemQuery,
  writeProblemQuery,
  type SheetProblem,
} from '../../sheet/problem-link.ts';

export const LONGEST_TITLE = 200;

const isPlain = (value: unknown): boolean => typeof value === 'string' || typeof value === 'number';

/** A file holds what a link does, so it is read through one, and the two cannot differ. */
function read(data: unknown): SheetProblem | undefined {
  if (!isRecord(data)) return undefined;
  const { sheet, givens, method, title = '', unknown = {} } = data;
  const isValid =
    typeof sheet === 'string' &&
    typeof title === 'string' &&
    [givens, unknown].every((values) => isRecord(values) && Object.values(values).every(isPlain)) &&
    (method === undefined || checkedMethod(method));
  const opened = isValid ? readProblemQuery(writeProblemQuery(data as unknown as SheetProblem)) : undefined;
  return opened?.ok ? opened.value : undefined;
}

export const PROBLEM_FORMAT: Format<SheetProblem> = {
  name: 'problem',
  version: PROBLEM_VERSION,
  limit: 50_000,
  read,
};

export const writeProblemFile = (problem: SheetProblem): string =>
  writeJsonFile(PROBLEM_FORMAT, storable(problem));

export const readProblemFile = (bytes: Uint8Array): Opened<SheetProblem> => readFile(PROBLEM_FORMAT, bytes);

export const SAVED_PROBLEMS_KEY = 'fatigue-notebook:solver';

/** The problem in hand, and then those that it replaced, each as the query of its link. */
export interface SavedProblems {
  version: number;
  problems: string[];
}

export const SAVED_PROBLEMS: RecordFormat<SavedProblems> = {
  version: PROBLEM_VERSION,
  is: (value): value is SavedProblems =>
    isRecord(value) &&
    value.version === PROBLEM_VERSION &&
    Array.isArray(value.problems) &&
    value.problems.every((query) => typeof query === 'string' && readProblemQuery(query)?.ok),
};

export function problemsIn(saved: SavedProblems | undefined): SheetProblem[] {
  return (saved?.problems ?? [])
    .map((query) => readProblemQuery(query))
    .flatMap((opened) => (opened?.ok ? [opened.value] : []));
}

const EARLIER: EarlierWork<string> = {
  most: 8,
  isSame: (first, second) => first === second,
  isOwnWork(query) {
    const opened = readProblemQuery(query);
    return opened?.ok === true && Object.keys(opened.value.givens).length > 0;
  },
};

export function withProblem(
  saved: SavedProblems | undefined,
  problem: SheetProblem,
  replaces?: SheetProblem,
): SavedProblems {
  const [present, replaced] = [writeProblemQuery(problem), replaces && writeProblemQuery(replaces)];
  return {
    version: PROBLEM_VERSION,
    problems: withPresent(EARLIER, saved?.problems ?? [], present, replaced),
  };
}
