// Has simulated students answer every numeric exercise, or those named: node scripts/sweep.ts [--seeds 1000] [ID…]
import { parseArgs } from 'node:util';
import { sum } from 'd3-array';
import { findExercise } from '../src/practice/exercise.ts';
import { CHECKS, problemsOf, sweepExercise, type Sweep } from '../src/practice/sweep.ts';
import { sheetNamed } from '../src/catalogue/sheets.ts';
import { readBank } from './support/bank.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { seeds: { type: 'string', default: '1000' } },
});
const seeds = Number(values.seeds);
if (!Number.isInteger(seeds) || seeds < 1)
  throw new Error(`--seeds takes a whole number; got "${values.seeds}".`);

const percent = (part: number, whole: number): string =>
  whole ? `${((100 * part) / whole).toFixed(2)} %` : '-';

function rates(sweeps: readonly Sweep[]): Record<string, string | number> {
  const total = (read: (sweep: Sweep) => number): number => sum(sweeps, read);
  const variants = total(({ checks }) => checks.valid.tried);
  const redrawn = total((sweep) => sum(Object.values(sweep.redrawn)));
  return {
    ...Object.fromEntries(
      CHECKS.map((name) => [
        name,
        percent(
          total(({ checks }) => checks[name].passed),
          total(({ checks }) => checks[name].tried),
        ),
      ]),
    ),
    'redrawn for rounding': percent(redrawn, variants + redrawn),
    draws: Number((total(({ draws }) => draws) / variants).toFixed(1)),
    distinct: total(({ distinct }) => distinct),
  };
}

const sweeps = new Map<string, Sweep>();
const bank = readBank(positionals);
for (const exercise of bank) {
  if (exercise.type !== 'numeric') continue;
  const name = `${exercise.id} v${exercise.version}`;
  const sweep = sweepExercise(
    exercise,
    sheetNamed(exercise.sheet),
    seeds,
    findExercise(bank, exercise.id) === exercise,
  );
  sweeps.set(name, sweep);
  for (const problem of problemsOf(sweep)) {
    console.error(`${name}: ${problem}`);
    process.exitCode = 1;
  }
}
console.log(`${sweeps.size} families, ${seeds} seeds in each unit system`);
// A concept question has nothing to sweep: reading the bank has checked it.
if (sweeps.size > 0)
  console.table({
    ...Object.fromEntries([...sweeps].map(([name, sweep]) => [name, rates([sweep])])),
    all: rates([...sweeps.values()]),
  });
