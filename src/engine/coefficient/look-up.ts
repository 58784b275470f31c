import { curveRange, interpolate, type Curve, type Point } from '../interpolate.ts';
import { isWithin, requireFitRange, type Range } from '../problem.ts';
import type { Kind } from '../../quantity/kinds.ts';
import type { StrengthTable, Table } from './tables.ts';

const curvesByTable = new WeakMap<object, Curve[]>();

/** One column against the rows' argument, without its blank cells. */
export function columnCurve<Column>(table: Table<Column>, column: Column): Curve {
  const curves =
    curvesByTable.get(table) ??
    table.columns.map((_, index) =>
      table.rows.flatMap(([x, ...cells]): Point[] => {
        const cell = cells[index];
        return typeof cell === 'number' ? [[x, cell]] : [];
      }),
    );
  curvesByTable.set(table, curves);
  return curves[table.columns.indexOf(column)] ?? [];
}

/** The column whose band holds Sut, or else the two on either side of it. */
function columnsAt({ columns }: StrengthTable, Sut: number): Range[] {
  const strengths = columns.flat();
  requireFitRange('Sut', Sut, [Math.min(...strengths), Math.max(...strengths)], 'stress');
  const own = columns.find((band) => isWithin(Sut, band));
  if (own) return [own];
  const upper = columns.findIndex(([from]) => from > Sut);
  return columns.slice(upper - 1, upper + 1);
}

/** The rows that have a cell in every column that this strength needs. */
export function rowRange(table: StrengthTable, Sut: number): Range {
  const ranges = columnsAt(table, Sut).map((band) => curveRange(columnCurve(table, band)));
  return [Math.max(...ranges.map(([min]) => min)), Math.min(...ranges.map(([, max]) => max))];
}

export interface Reading {
  value: number;
  /** The two columns' values at that row, against Sut. Absent when one column gives the value. */
  between?: Curve;
}

/** Linear along the rows and then between the columns. `row` names the rows' argument in a problem. */
export function readTable(
  table: StrengthTable,
  Sut: number,
  row: { value: number; subject: string; kind?: Kind },
): Reading {
  requireFitRange(row.subject, row.value, rowRange(table, Sut), row.kind);
  const read = (band: Range): number => interpolate(columnCurve(table, band), row.value, row.subject);
  const [lower, upper] = columnsAt(table, Sut) as [Range, Range?];
  if (!upper) return { value: read(lower) };
  const between: Curve = [
    [lower[1], read(lower)],
    [upper[0], read(upper)],
  ];
  return { value: interpolate(between, Sut, 'Sut'), between };
}

/** The least Sut that a table has a column for. */
export const weakestOf = ({ columns }: StrengthTable): number => Math.min(...columns.flat());
