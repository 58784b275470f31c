import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readHistory } from '../../../src/labs/history/files/read-history.ts';
import { readNumber } from '../../../src/labs/history/files/read-number.ts';

const read = (content, options) => readHistory(Buffer.from(content), options);
const valuesOf = (content, options) => read(content, options).columns.map(({ values }) => [...values]);

describe('the same load, however it is saved', () => {
  const LOAD = [12.5, -3, 140.25, 0];
  const CLEAN = 'time,stress\n0,12.5\n0.1,-3\n0.2,140.25\n0.3,0\n';

  test.each(
    Object.entries({
      'with commas': CLEAN,
      'one column': '12.5\n-3\n140.25\n0',
      'padded, with plus signs': '  +12.5\n     -3\n+140.25\n     +0\n',
      'one column with decimal commas': '12,5\n-3\n140,25\n0\n',
      'one column with fixed decimal commas': 'Tensión\n12,50\n-3,00\n140,25\n0,00\n',
      'a name and unit parted by a comma': 'Stress, MPa\n12,50\n-3,00\n140,25\n0,00\n',
      'semicolons and decimal commas': 't;σ\n0;12,5\n0,1;-3\n0,2;140,25\n0,3;0\n',
      'semicolons and points': 't;σ;\n0;12.5;\n0.1;-3;\n0.2;140.25;\n0.3;0;\n',
      tabs: 't\tσ\n0\t12,5\n0,1\t-3\n0,2\t140,25\n0,3\t0\n',
      'aligned with spaces': '  t (s)   σ (MPa)\n  0.0   12.5\n  0.1   -3\n  0.2  140.25\n  0.3    0\n',
      'spaces and decimal commas': '0,0 12,5\n0,1 -3\n0,2 140,25\n0,3 0\n',
      'a comma and a space': '0, 12.5\n1, -3\n2, 140.25\n3, 0\n',
      'quoted decimal commas': '"t","σ"\n"0","12,5"\n"0,1","-3"\n"0,2","140,25"\n"0,3","0"\n',
      'Windows line ends': CLEAN.replaceAll('\n', '\r\n'),
      'doubled carriage returns': CLEAN.replaceAll('\n', '\r\r\n'),
      'old Mac line ends': CLEAN.replaceAll('\n', '\r'),
      'blank rows': `\n\n${CLEAN.replaceAll('\n', '\n,\n\n')}`,
      'a title, settings and units': `Rig 3, run 12\nSample rate,10\n\n${CLEAN.replace('\n', '\ns,MPa\n')}`,
      'a title that is a number': `2024\n${CLEAN}`,
      'a separator line': `sep=,\n${CLEAN}`,
      comments: '# made by 2 gauges\n# t σ\n0 12.5\n1 -3\n% paused\n2 140.25\n3 0\n',
      'a comment ending each row': CLEAN.replace(/\d$/gm, '$& # checked, fine'),
      'a header broken over lines': CLEAN.replace('stress', '"stress\n(MPa)"'),
      'a repeated header': CLEAN.replace('0.2', 'time,stress\n0.2'),
      'a summary below': `${CLEAN}\nMax,140.25\nEnd of file\n`,
      'one column and a closing note': '12.5\n-3\n140.25\n0\nEnd of test 7\n',
      'ISO times':
        'when,σ\n2024-05-01T10:00:00Z,12.5\n2024-05-01T10:00:01Z,-3\n2024-05-01T10:00:02Z,140.25\n2024-05-01T10:00:03Z,0\n',
      'dates with points':
        '01.05.2024 10:00:00,1;12,5\n01.05.2024 10:00:00,2;-3\n01.05.2024 10:00:00,3;140,25\n01.05.2024 10:00:00,4;0\n',
      'dates between spaces':
        'when σ\n2024-05-01 10:00 12.5\n2024-05-01 10:01 -3\n2024-05-01 10:02 140.25\n2024-05-01 10:03 0\n',
      'a column of words': 'state,σ\nok,12.5\nok,-3\nhigh,140.25\nok,0\n',
      'units in the cells': 't;σ\n0 s;12,5 MPa\n1 s;-3 MPa\n2 s;140,25 MPa\n3 s;0 MPa\n',
      'one column with its unit': '12.5MPa\n-3MPa\n140.25MPa\n0MPa\n',
      'full-width digits': '１２．５\n-3\n140.25\n0\n',
      'copied with a code fence': `\`\`\`csv\n${CLEAN}\`\`\`\n`,
      'decimal commas, and a comma and a space': 't, σ\n0,0, 12,5\n0,1, -3\n0,2, 140,25\n0,3, 0\n',
      'each row in quotes': CLEAN.replace(/.+/g, '"$&"'),
      'dates with commas': 'Date,σ\nJan 5, 2024,12.5\nJan 6, 2024,-3\nJan 7, 2024,140.25\nJan 8, 2024,0\n',
      'milliseconds after a comma':
        'Time,σ\n10:00:00,100,12.5\n10:00:00,200,-3\n10:00:00,300,140.25\n10:00:00,400,0\n',
      'a data frame with numbered columns': ',0\n0,12.5\n1,-3\n2,140.25\n3,0\n',
      'a sampling rate above the rows': CLEAN.replace('time,stress', '1000'),
      'a number above the name of one column': 'Gauge 3\n2024\nStress\n12.5\n-3\n140.25\n0\n',
      'a sum with no label': `${CLEAN}\n,149.75\n`,
      'a sum under its label': '12.5\n-3\n140.25\n0\n\nSuma\n149.75\n',
      'one column, double-spaced': '12.5\r\n\r\n-3\r\n\r\n140.25\r\n\r\n0\r\n',
      exponents: '1.25E+01\n-3e0\n1.4025D2\n0.0E-00\n',
      'a typographic minus': '12.5\n−3\n140.25\n0\n',
      'typed on one line': '12.5, -3, 140.25, 0',
      'typed on one line with decimal commas': '12,5 -3 140,25 0\n',
      'UTF-8 with a mark': '\ufeff12.5\n-3\n140.25\n0',
      'UTF-16': Buffer.from(`\ufeff${CLEAN}`, 'utf16le'),
      'UTF-16, big end first, with no mark': Buffer.from(CLEAN, 'utf16le').swap16(),
    }),
  )('%s', (_, content) => {
    const loads = read(content).columns.filter(({ isTime }) => !isTime);
    expect(loads.map(({ values, gaps }) => [[...values], gaps])).toEqual([[LOAD, []]]);
  });

  test('whatever numbers are written, they are read back exactly', async () => {
    const rows = fc.array(fc.tuple(fc.double({ noNaN: true, noDefaultInfinity: true }), fc.integer()), {
      minLength: 1,
      maxLength: 20,
      size: 'max',
    });
    const dialects = fc.constantFrom([',', '.'], [';', '.'], [';', ','], ['\t', ','], ['  ', '.']);
    await fc.assert(
      fc.property(rows, dialects, (pairs, [delimiter, mark]) => {
        const table = [[0.5, 0.25], ...pairs.map(([real, whole]) => [real + 0, whole / 1000])];
        const lines = table.map((row) =>
          row.map((value) => String(value).replace('.', mark)).join(delimiter),
        );
        expect(valuesOf([`a${delimiter}b`, ...lines].join('\n'))).toEqual(
          [0, 1].map((column) => table.map((row) => row[column])),
        );
      }),
    );
  });
});

describe('names and units', () => {
  const naming = (content) => read(content).columns.map(({ name, unit, isTime }) => [name, unit, isTime]);

  test('from the header, in Windows-1252', () => {
    expect(naming(Buffer.from('Tiempo [s];Tensión (MPa);galga µe\n0;1;2\n1;3;4', 'latin1'))).toEqual([
      ['Tiempo [s]', 's', true],
      ['Tensión (MPa)', 'MPa', false],
      ['galga µe', 'µe', false],
    ]);
  });

  test('from a line of units', () => {
    expect(naming('Time,Top\n(s),(ksi)\n0,1.5\n1,3')).toEqual([
      ['Time', 's', true],
      ['Top', 'ksi', false],
    ]);
  });

  test('by number where there is no header', () => {
    expect(naming('0,5\n1,7\n2,3\n3,9')).toEqual([
      ['1', undefined, true],
      ['2', undefined, false],
    ]);
  });

  test('lines passed over are listed by row', () => {
    expect(read('Rig 3\n\nt,σ\n0,1\n\n1,5\nMean,3\n')).toMatchObject({
      skipped: [
        { row: 1, text: 'Rig 3' },
        { row: 7, text: 'Mean,3' },
      ],
      blankRows: 1,
    });
  });
});

describe('gaps', () => {
  test('are NaN, and are reported by row for each channel', () => {
    const [, one, two] = read('Time,p1,p2\n0,1.5,\n1,,\n2,NaN,4\n\n3,2,ERR\n4,3\n').columns;
    expect([...one.values]).toEqual([1.5, NaN, NaN, 2, 3]);
    expect(one).toMatchObject({ missing: 2, gaps: [{ firstRow: 3, lastRow: 4, text: '' }] });
    expect(two.gaps).toEqual([
      { firstRow: 2, lastRow: 3, text: '' },
      { firstRow: 6, lastRow: 7, text: 'ERR' },
    ]);
  });

  test.each([
    'NaN',
    '#N/A',
    '#¡DIV/0!',
    '-',
    'null',
    'Infinity',
    '1e999',
    '0x10',
    '1.2.3',
    '12x',
    'overload',
  ])('%s is no number', (cell) => {
    expect(read(`1.5\n${cell}\n2.5\n-1\n`).columns[0].gaps).toEqual([
      { firstRow: 2, lastRow: 2, text: cell },
    ]);
  });

  test('a number in another unit than its column is not taken for one in it', () => {
    const [, load] = read('0;1 MPa\n1;2 MPa\n2;3 MPa\n3;4 ksi\n4;5 MPa\n').columns;
    expect(load).toMatchObject({ unit: 'MPa', gaps: [{ firstRow: 4, text: '4 ksi' }] });
  });

  test.each(['ERR', 'FAULT', '>500', 'approx. 12.5', '1O0', '12.5 MPa'])(
    '%s in the first row is not the header',
    (cell) => {
      expect(read(`σ\n${cell}\n1\n2\n3\n`).columns[0]).toMatchObject({ name: 'σ', gaps: [{ firstRow: 2 }] });
    },
  );

  test('a comment under each of many rows hides neither a reading nor the table that follows', () => {
    const stresses = Array.from({ length: 300 }, (_, row) => (row % 7) - 3);
    const rows = stresses.map((stress, row) => `${row},${stress}\n# reading ${row + 1000} ok\n`).join('');
    const { columns, tables } = read(`Time,Stress\n${rows}Time,Force (kN)\n0,1\n1,2\n`);
    expect([...columns[1].values]).toEqual(stresses);
    expect(tables.map(({ firstRow, rows }) => [firstRow, rows])).toEqual([
      [2, 300],
      [603, 2],
    ]);
  });

  test('a # that names a column, or that stands before further readings, is no comment', () => {
    expect(read('Gauge 1,# of cycles\n5,3\n-2,1\n').columns[1].name).toBe('# of cycles');
    expect(valuesOf('a,b,c\n5,# lost,3\n-2,4,1\n7,2,8\n')[2]).toEqual([3, 1, 8]);
  });

  test('in one column, blank lines between readings are reported, and take no place', () => {
    const [column] = read('σ\n\n1\n2\n3\n4\n5\n6\n\n\n7\nNaN\n""\n8\n\n').columns;
    expect([...column.values]).toEqual([1, 2, 3, 4, 5, 6, 7, NaN, 8]);
    expect(column.missing).toBe(4);
    expect(column.gaps).toEqual([
      { firstRow: 9, lastRow: 10, text: '' },
      { firstRow: 12, lastRow: 13, text: 'NaN' },
    ]);
  });

  test('an empty cell does not pull the next channel into its column', () => {
    expect(valuesOf('0\t1.5\t2\n1\t\t7\n2\t\t4\n3\t1\t1\n')[1]).toEqual([1.5, NaN, NaN, 1]);
    expect(valuesOf('t a   b\n0 1.5 2\n1     7\n2 3.5\n3 1   1\n')[1]).toEqual([1.5, NaN, 3.5, 1]);
  });

  test('a sum under several channels is not a peak', () => {
    expect(valuesOf('a,b\n5,1.5\n-1,2.5\n2,-3\nTotal,1000\n')[1]).toEqual([1.5, 2.5, -3]);
  });

  test('a row with too many cells is not trusted', () => {
    const rows = Array.from({ length: 20 }, (_, row) => (row === 9 ? '9,1,5' : `${row},1.5`));
    expect(read(['t,σ', ...rows].join('\n')).columns[1].gaps).toEqual([
      { firstRow: 11, lastRow: 11, text: '9,1,5' },
    ]);
  });

  test('a stray quote spoils only its own row', () => {
    expect(valuesOf('t,σ\n0,1\n1,"2 x\n2,3\n3,4')[1]).toEqual([1, NaN, 3, 4]);
  });

  test('−999 is pointed out when it stands apart, and left in place', () => {
    expect(read('10\n-999\n-999\n-40\n').columns[0]).toMatchObject({
      values: { 1: -999 },
      placeholder: { value: -999, count: 2 },
    });
    expect(read('10\n-999\n-900\n').columns[0].placeholder).toBeUndefined();
  });
});

test.each([
  ['2024-05-01 10:00:00,1.5,7\r\n', '2024-05-01 10:00:01,,8\r\n', NaN],
  ['2024-05-01;1,5;7\n', '2024-05-01;"-2,5";8\n', -2.5],
  ['2024-05-01, 1.5, 7\n', '2024-05-01, 2, 5, 8\n', NaN],
  ['   +1.5    7\n', '   -2e1    8\n', -20],
])('far into rows like %j, %j is read like a first row', (usual, odd, value) => {
  expect(valuesOf(usual.repeat(30) + odd + usual)[0]).toEqual([...Array(30).fill(1.5), value, 1.5]);
});

test('progress rises through a long file', () => {
  const fractions = [];
  read('1.5\n'.repeat(400_000), { onProgress: (fraction) => fractions.push(fraction) });
  expect(fractions.map((fraction) => fraction.toFixed(2))).toEqual(['0.25', '0.50', '0.75', '1.00']);
});

test.each([
  ['1 234,5', ',', 1234.5],
  ["1'234.5", '.', 1234.5],
  ['(12.5)', '.', -12.5],
  ['.5', '.', 0.5],
  ['1,5E-3', ',', 0.0015],
  ['-0', '.', 0],
  ['', '.', NaN],
  ['1,5', '.', NaN],
  ['12,34,567', '.', NaN],
])('%j with the mark %j is %d', (text, mark, value) => {
  expect(readNumber(text, mark)).toBe(value);
});
