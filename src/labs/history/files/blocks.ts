import { kindOfCell, widthOf } from './cells.ts';
import { findDelimiter } from './dialect.ts';
import { HEADER_DEPTH, isSetting } from './heading.ts';
import type { Delimiter, Dialect } from './history.ts';
import { lineAt, lineEnd, sampleLines, type Line } from './lines.ts';
import { isApart, isMarked, rowFrom, SPOILT_NUMBER, type Row } from './row.ts';
import { cellReader } from './units.ts';

export interface Place {
  offset: number;
  /** Counted from 1. */
  row: number;
}

/** Lines that are not readings, and the rows of readings under them. Only the first lacks notes, and only the last rows. */
export interface Block {
  start: Place;
  notes: (Row & { row: number })[];
  body: Place;
  /** Just past the last row of readings. */
  end: Place;
  count: number;
  /** The first few rows of readings. */
  head: (Row & { row: number })[];
}

export interface Blocks {
  blocks: Block[];
  delimiter: Delimiter;
  /** Rows of readings start with a word, so a first word does not mark a note. */
  isLabelled: boolean;
}

export const HEAD_ROWS = 3;
const [ZERO, NINE, MINUS, PLUS, POINT] = [48, 57, 45, 43, 46];
const MOST_KNOWN = 1000;
/** More than any heading is cut into. */
const MANY_BLOCKS = 100;
const LONE_NUMBER = /^[\d./:-]+[\s;,]*$/;
const IS_FILLER = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(' \t\r,;|"'.includes(String.fromCharCode(code))),
);

/** Where the first cell that is not empty starts. */
function leadOf(text: string, offset: number, end: number): number {
  let at = offset;
  while (at < end && IS_FILLER[text.charCodeAt(at)] === 1) at++;
  return at;
}

function startsNumber(text: string, at: number): boolean {
  let code = text.charCodeAt(at);
  if (code === MINUS || code === PLUS) code = text.charCodeAt(++at);
  if (code === POINT) code = text.charCodeAt(at + 1);
  return code >= ZERO && code <= NINE;
}

function isReadings(row: Row): boolean {
  const { cells, kinds, isComment } = row;
  const lead = cells.findIndex(Boolean);
  if (isComment || lead < 0) return false;
  const isSpoilt = SPOILT_NUMBER.test(cells[lead] as string);
  if (kinds[lead] === 'text' && !isSpoilt) return false;
  if (kinds.includes('number')) return true;
  // A channel's setting may be `None` or `N/A` beside another's words.
  if (kinds.includes('text')) return isSpoilt && widthOf(cells) === 1;
  return cells.some((_, place) => isMarked(row, place)) || (kinds[lead] === 'moment' && cells.length > 1);
}

/** A row of numbers under a long list of each channel's settings is one of them, if a blank line or another follows. */
export function endsSettings({ notes, head: [row], count }: Block): boolean {
  const last = notes.at(-1);
  return (
    count === 1 &&
    notes.length >= HEADER_DEPTH &&
    !!last &&
    !!row &&
    !last.isComment &&
    isSetting(last) &&
    !isApart(last.line, row.line)
  );
}

const withoutCounters = (line: string): string => line.replace(/[\d.:-]{3,}/g, '').trimEnd();

/** Whether a line says again the one comment above a block, but for a counter or a time. */
function repeatsComment({ notes }: Block, line: string): boolean {
  const comment = notes.length === 1 && notes[0]?.isComment ? notes[0].line.text : undefined;
  return comment !== undefined && (line === comment || withoutCounters(line) === withoutCounters(comment));
}

/** Cuts a text into blocks. A row that starts with a digit, among others that do, is passed without being cut up. */
export function findBlocks(text: string, given: Partial<Dialect>): Blocks | undefined {
  const sample = sampleLines(text);
  const hasNumberFirst = ({ text: line }: Line): boolean => startsNumber(line, leadOf(line, 0, line.length));
  const numbered = sample.filter(hasNumberFirst);
  const later = sample.slice(sample.findLastIndex(hasNumberFirst) + 1).filter((line) => /\d/.test(line.text));
  const isLabelled = later.length > numbered.length;
  const sure = new Set(isLabelled ? later : numbered);
  if (sure.size === 0) return undefined;
  function delimiterOf(isSure: (line: Line) => boolean): Delimiter {
    const lines = sample.map((line) => ({ ...line, isHeading: !isSure(line) }));
    const found = given.delimiter ?? findDelimiter(lines, given.decimal);
    return typeof found === 'string' ? found : 'none';
  }
  // One column with decimal commas may stand beside a table of several.
  const usual = delimiterOf((line) => sure.has(line));
  const delimiter =
    usual === 'comma'
      ? delimiterOf(
          (line) => sure.has(line) && !/[\t;]/.test(line.text) && kindOfCell(line.text) !== 'moment',
        )
      : usual;
  const { split: splitUsual } = cellReader([...sure], delimiter);
  const split = (line: string): string[] =>
    delimiter === 'none'
      ? line
          .trim()
          .split(/[\t;]| {2,}/)
          .flatMap(splitUsual)
      : splitUsual(line);
  const usualLength = split(later[later.length >> 1]?.text ?? '').length;
  const isData = (row: Row): boolean =>
    isLabelled
      ? !row.isComment && row.cells.length === usualLength && row.kinds.includes('number')
      : isReadings(row);

  // Headings come again and again, and are cut up once.
  const known = new Map<string, Row>();
  function noteAt(line: Line): Row {
    if (known.size > MOST_KNOWN) known.clear();
    const row = known.get(line.text) ?? rowFrom(line, split);
    known.set(line.text, row);
    return row;
  }
  /** The first cell of the last row of readings that started with a word. */
  let label: string | undefined;

  const open = (start: Place): Block => ({
    start,
    notes: [],
    body: start,
    end: { ...start },
    count: 0,
    head: [],
  });
  let block = open({ offset: 0, row: 1 });
  const blocks = [block];
  let lastNoteRow = 0;
  for (let offset = 0, end = 0, row = 1; offset < text.length; offset = end + 1, row++) {
    end = lineEnd(text, offset);
    const lead = leadOf(text, offset, end);
    if (lead === end) {
      if (!endsSettings(block)) continue;
      block.notes.push(...block.head.splice(0));
      block.count = 0;
      continue;
    }
    // A number alone after a blank line, among rows of several, opens a heading.
    const isAlone =
      offset > block.end.offset &&
      lead === offset &&
      widthOf(block.head[0]?.cells ?? []) > 1 &&
      LONE_NUMBER.test(text.slice(offset, end));
    const isNumbered = startsNumber(text, lead);
    const isPlain =
      !isAlone && block.count > 0 && (isNumbered || (label !== undefined && text.startsWith(label, lead)));
    if (!isPlain || block.count < HEAD_ROWS) {
      const line = lineAt(text, offset);
      // A comment that follows row after row heads nothing, and a block for each would take ten times as long.
      const followsOneRow = block.count > 0 && row === lastNoteRow + 2;
      if (followsOneRow && blocks.length > MANY_BLOCKS && repeatsComment(block, line.text)) {
        lastNoteRow = row;
        continue;
      }
      const { cells, kinds, isComment } = isNumbered ? rowFrom(line, split) : noteAt(line);
      const cut = { line, cells, kinds, isComment, row };
      if (isAlone || (!isPlain && !isData(cut))) {
        if (block.count > 0) blocks.push((block = open({ ...block.end })));
        block.notes.push(cut);
        lastNoteRow = row;
        continue;
      }
      if (isLabelled) label = text.slice(lead, lead + (cells[0]?.length || end - lead) + 1);
      if (block.count === 0) block.body = { offset, row };
      if (block.count < HEAD_ROWS) block.head.push(cut);
    }
    block.count++;
    block.end.offset = end + 1;
    block.end.row = row + 1;
  }
  return { blocks, delimiter, isLabelled };
}
