import { HistoryError } from './history-error.ts';
import { HISTORY_LIMITS } from './history.ts';
import { isNumeric } from './read-number.ts';

export interface Line {
  text: string;
  /** Where it starts in the whole text. */
  offset: number;
  /** Where its `\n` is. */
  end: number;
  /** It is known to be no row of readings. */
  isHeading?: boolean;
}

const HEAD_LINES = 400;
const SPREAD_LINES = 200;
const HEAD_LENGTH = 20_000;
/** Room for the most columns allowed. */
const LONGEST_LINE = 100 * HISTORY_LIMITS.columns;

export const isBlank = (line: string): boolean => !/[^\s,;|"]/.test(line);

export function lineEnd(text: string, offset: number): number {
  const end = text.indexOf('\n', offset);
  return end < 0 ? text.length : end;
}

/** The number of lines that start before an offset, giving up once past `most`. */
export function countLines(text: string, before: number, most = Infinity): number {
  let count = 0;
  for (let offset = 0; offset < before && count <= most; offset = lineEnd(text, offset) + 1) count++;
  return count;
}

export const rowOf = (text: string, { offset }: Line): number => countLines(text, offset) + 1;

/** A history typed along one line, as in `-2, 1, -3`, turned into a column. */
function stoodUp(text: string): string {
  const line = text.trim().replace(/^\[(.*)\]$/, '$1');
  if (line.includes('\n')) return text;
  const start = line.slice(0, HEAD_LENGTH);
  const separator = [/;/, /\t/, /, +/, / +/, /,/].find((candidate) => start.split(candidate).length >= 3);
  if (!separator || /[^\d\s.,;+\-−eE]/.test(start.replace(/nan/gi, ''))) return text;
  return line.replace(new RegExp(separator, 'g'), '\n');
}

/** A spreadsheet that opened a file with each row in one cell saves every row in quotes. */
function unwrapped(text: string): string {
  const rows = text
    .slice(0, HEAD_LENGTH)
    .split('\n', HEAD_LINES)
    .filter((line) => !isBlank(line));
  const wrapped = rows.filter((line) => {
    const inside = /^"([^"]*[,;\t][^"]*)"\r?$/.exec(line)?.[1];
    return inside !== undefined && !isNumeric(inside.trim());
  });
  return wrapped.length * 2 > rows.length ? text.replace(/^"([^"\n]*)"(?=\r?$)/gm, '$1') : text;
}

/** `# words` in the cell of a number that ends its row. In a cell of their own they are a column of words. */
const CLOSING_COMMENT =
  /#(?<=^[ \t]*[+-]?[\d.][^#"\n]*(?<=\d +)#) +\p{L}(?![^\n]*[,;|\t] *[+-]?\d)[^\r\n]*/gmu;

/** Text in which every row is one line, with no comment after it, and ends in `\n` or `\r\n`. */
export function inLines(original: string): string {
  const lined = /\r(?!\n)/.test(original) ? original.replace(/\r+\n|\r/g, '\n') : original;
  const text = lined.includes('# ') ? lined.replace(CLOSING_COMMENT, '') : lined;
  // Spreadsheets quote a header cell that is broken over lines.
  const head = text.slice(0, HEAD_LENGTH);
  const joined = head.replace(/(?<=^|[,;\t])"[^"]{1,200}"(?=[,;\t\r\n])/gm, (cell) =>
    cell.replace(/\r?\n/g, ' '),
  );
  return stoodUp(unwrapped(joined === head ? text : joined + text.slice(HEAD_LENGTH)));
}

export function lineAt(text: string, offset: number): Line {
  const end = lineEnd(text, offset);
  if (end - offset > LONGEST_LINE)
    throw new HistoryError({ code: 'too-many-columns', limit: HISTORY_LIMITS.columns });
  return { offset, end, text: text.slice(offset, end).replace(/\r$/, '') };
}

/**
 * The lines from which a file's form is judged: those of its heading, the first ones after it, then some spread over the
 * rest. None is blank.
 */
export function sampleLines(text: string, headingEnd = 0): Line[] {
  const heading: Line[] = [];
  const lines: Line[] = [];
  let offset = 0;
  let stride = 0;
  while (offset < text.length) {
    const line = lineAt(text, offset);
    if (offset < headingEnd) {
      // Of a very long heading, both ends are kept.
      if (heading.length === 2 * HEAD_LINES) heading.splice(HEAD_LINES / 2, HEAD_LINES);
      if (!isBlank(line.text)) heading.push({ ...line, isHeading: true });
    } else if (!isBlank(line.text)) lines.push(line);
    if (lines.length === HEAD_LINES) stride = Math.floor((text.length - offset) / SPREAD_LINES);
    offset = lineEnd(text, offset + stride) + 1;
  }
  return [...heading, ...lines];
}

/** Whether a blank line follows each of the first lines from an offset, so that blank lines mean nothing. */
export function isDoubleSpaced(text: string, offset: number): boolean {
  const start = text.slice(offset, offset + HEAD_LENGTH).trim();
  return !/\S[^\S\n]*\n[^\S\n]*\S/.test(start) && start.split(/\n\s*/, 3).length === 3;
}

/** The last lines that are not blank, from the end backwards. */
export function lastLines(text: string, most: number): Line[] {
  const lines: Line[] = [];
  for (let end = text.length; end > 0 && lines.length < most;) {
    const line = lineAt(text, text.lastIndexOf('\n', end - 1) + 1);
    if (!isBlank(line.text)) lines.push(line);
    end = line.offset - 1;
  }
  return lines;
}
