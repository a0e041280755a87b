import { expect, test } from '@jest/globals';
import { csvOfRows, tableIn } from '../../src/steps/spreadsheet-csv/table.js';

test.each([
  ['Task\nCall\nPay; then rest\nBook\n', ','],
  ['Name, City, Sum\n"Smith, A", "London, UK", 12\n', ','],
  ['Name,\nAnna,London\nBob,Leeds\n', ','],
  ['Name,,\nAnna,1,2\n', ','],
  [',a\nb,1\n', ','],
  ['id,tags\n1,a;b;c\n2,d;e;f\n', ','],
  ['"size"\tname\n"5" disk\ta, b\n', '\t'],
])('%j is left to pandoc', (text, own) =>
  expect(tableIn(text, own)).toMatchObject({ isPlain: true, doubt: undefined }),
);

test('a quoted cell of a TSV file may hold a line end', () => {
  const { rows, isPlain } = tableIn('a\tb\n"c\nd"\te\n', '\t');
  expect([csvOfRows(rows, '\t'), isPlain]).toEqual(['a\tb\nc d\te\n', false]);
});

test.each([
  ['a;b, c\nd;1,5\n', 'a¦b, c/d¦1,5', true],
  ['a,b;c\nd,e;f\n', 'a¦b;c/d¦e;f', true],
  ['n,t\n1,a;b\n2,c;d\n3,e;f\n4,g;h,x\n5,i;j,y\n', 'n¦t¦/1¦a;b¦/2¦c;d¦/3¦e;f¦/4¦g;h¦x/5¦i;j¦y', true],
  ['Tags\na;b\nc;d\n', 'Tags/a;b/c;d', true],
  ['Name\nSmith, Anna\nJones, Peter\n', 'Name/Smith, Anna/Jones, Peter', true],
  ['Sum\n12,50\n7,25\n', 'Sum/12,50/7,25', true],
  ['Task\nCall\nPay,rest\nBook\n', 'Task/Call/Pay,rest/Book', false],
  ['Prices\n\nitem;sum\npen;2\n', 'Prices/item¦sum/pen¦2', false],
  ['Prices\nitem,sum\npen,2\n', 'Prices/item¦sum/pen¦2', false],
  ['Prices,,\nitem,sum,stock\npen,2,3\n', 'Prices/item¦sum¦stock/pen¦2¦3', false],
  ['a; b\n"c; d"; "e; f"\n', 'a¦ b/c; d¦e; f', false],
  ['a, b\n"c, d", "e, f", g\n', 'a¦ b¦/c, d¦e, f¦ g', false],
])('%j is %j', (text, expected, isDoubtful) => {
  const { titles, rows, doubt } = tableIn(text, ',');
  expect([[...titles, ...rows.map((row) => row.join('¦'))].join('/'), Boolean(doubt)]).toEqual([expected, isDoubtful]);
});
