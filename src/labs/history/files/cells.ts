import type { Delimiter } from './history.ts';
import { isNumeric } from './read-number.ts';

export const SEPARATORS = { comma: ',', semicolon: ';', tab: '\t', bar: '|' } as const;

const DATE = String.raw`\d{1,4}[-/.](?:\d{1,2}|\p{L}{3,4})[-/.]\d{1,4}`;
const CLOCK = String.raw`\d{1,4}:\d\d(?::\d\d)?(?:[.,]\d+)?(?: ?[ap]\.? ?m\b\.?)?(?:Z|[+-]\d\d:?\d\d)?`;
const MOMENT = new RegExp(`^(?:${DATE}(?:[T ]+${CLOCK})?|${CLOCK})$`, 'iu');
/** Between spaces, a date keeps its clock time, and a name its bracketed unit. */
const WORD = new RegExp(
  String.raw`"[^"]*"|${DATE} ${CLOCK}(?![^ \t])|${CLOCK}(?![^ \t])|\p{L}[^ \t]* [([][^)\]]*[)\]]|[^ \t]+`,
  'giu',
);
/** What loggers, spreadsheets and statistics programs write for "no value". */
const NO_VALUE =
  /^(?:|[+-]?(?:nan|inf(?:inity)?|∞)|n\/?[ad]|n\.[ad]\.?|null|none|err(?:or)?(?::\d+)?|ovl|over(?:load|flow| ?range)?|fault|fail|invalid|missing|no data|sin datos?|fallo|#[\p{L}/¡¿0]+[!?]|#n\/[adv]|#+|[-–—*?.]+)$/iu;

export type CellKind = 'number' | 'moment' | 'missing' | 'text';

export function kindOfCell(cell: string): CellKind {
  if (isNumeric(cell)) return 'number';
  return NO_VALUE.test(cell) ? 'missing' : MOMENT.test(cell) ? 'moment' : 'text';
}

const COMMENT = /^\s*"?(?:#+|\/\/|%|!|```)/;

/** The words of a comment line, or undefined for any other. A spreadsheet's `#N/A` is a cell, not a comment. */
export function commentIn(line: string): string | undefined {
  if (!COMMENT.test(line) || /^\s*"?#(?:[\p{Lu}/¡¿0]+[!?]|N\/[ADV])/u.test(line)) return undefined;
  return line.replace(COMMENT, '').trim();
}

function unquoted(cell: string): string {
  const text = cell.trim();
  return text.endsWith('"') ? text.replace(/^=?"(.*)"$/, '$1').trim() : text;
}

/**
 * Cuts a line with quotes as Papa Parse does, which takes too long to start for each of a million lines. A quote closes
 * its cell only before a separator or the line's end; `""` is a quote, and a cell that is never closed takes the rest.
 */
function quotedSplitter(separator: string): (line: string) => string[] {
  const quotes = new RegExp(String.raw`""|"\s*?(?:[${separator}]|$)`, 'g');
  return (line) => {
    const cells: string[] = [];
    for (let start = 0; ;) {
      if (line[start] !== '"') {
        const end = line.indexOf(separator, start);
        if (end < 0) return [...cells, line.slice(start)];
        cells.push(line.slice(start, end));
        start = end + 1;
        continue;
      }
      quotes.lastIndex = start + 1;
      let closing = quotes.exec(line);
      while (closing?.[0] === '""') closing = quotes.exec(line);
      if (!closing) return [...cells, line.slice(start + 1)];
      cells.push(line.slice(start + 1, closing.index).replaceAll('""', '"'));
      if (!closing[0].endsWith(separator)) return cells;
      start = quotes.lastIndex;
    }
  };
}

/** Gives a function that cuts a line into trimmed cells. Lines are cut singly, so a stray quote spoils only its own. */
export function lineSplitter(delimiter: Delimiter): (line: string) => string[] {
  if (delimiter === 'none') return (line) => [unquoted(line)];
  if (delimiter === 'space')
    return (line) => {
      // In `0,1, 12,5` the comma before the space belongs to neither number.
      const spaced = line.replace(/,(?=[ \t])/g, '');
      return /[":([]/.test(line) ? (spaced.match(WORD) ?? []).map(unquoted) : spaced.trim().split(/[ \t]+/);
    };
  const separator = SEPARATORS[delimiter];
  const splitQuoted = quotedSplitter(separator);
  return (line) => (line.includes('"') ? splitQuoted(line.trimEnd()) : line.split(separator)).map(unquoted);
}

/** The number of cells, less any empty ones at the end. */
export function widthOf(cells: readonly string[]): number {
  let width = cells.length;
  while (width > 0 && cells[width - 1] === '') width--;
  return width;
}
