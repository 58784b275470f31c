import type { MethodName } from '../../engine/method.ts';
import type { Text } from '../../i18n/text.ts';
import type { Formula } from './formula.ts';
import type { Edit, Edits, Line } from './working.ts';

/** What a mistake is, apart from where it is made. */
export interface Cause {
  /** A key of `SLIPS`. */
  name: string;
  /** How likely it is. Leaving out a factor is 1, and a mistake that a lesson warns of is `USUAL`. */
  weight: number;
  /** The value that belongs there and the one that was used, by id; or the same for the options of a choice. */
  meant?: string;
  used?: string;
  options?: { meant: Text; used: Text };
  method?: MethodName;
}

/** A mistake at one step, or kept up over several. */
export interface Change extends Cause {
  edits: Edits;
}

export const USUAL = 3;

/** The steps where it is made. */
export function stepsOf({ edits }: Change): string[] {
  const ids: string[] = [];
  edits.forEach(({ isSound }, id) => isSound || ids.push(id));
  return ids;
}

/** Every field is written out, since thousands are made for one answer, and objects of one shape are quicker. */
export function changeOf({ name, weight, meant, used, options, method }: Cause, edits: Edits): Change {
  return { name, weight, meant, used, options, method, edits };
}

export const changeAt = ({ id }: Line, formula: Formula, cause: Cause): Change =>
  changeOf(cause, new Map<string, Edit>().set(id, { formula }));
