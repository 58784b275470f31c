import { remembered } from '../../components/remembered.ts';
import type { MethodChoice } from '../../engine/method.ts';
import { runSheet } from '../../sheet/run.ts';
import type { Inputs, Sheet } from '../../sheet/sheet.ts';

/** Not JSON, which would spell infinity and NaN alike. */
function keyOf(sheet: Sheet, givens: Partial<Inputs>, method?: MethodChoice): string {
  const entries = Object.entries(givens).map(([name, value]) => `${name}:${typeof value}:${value}`);
  return [sheet.id, JSON.stringify(method), ...entries].join('\n');
}

/** `runSheet` for the workbench, where most edits leave most sections as they were. */
export const runOnce = remembered(keyOf, runSheet);
