import { expect, test } from '@jest/globals';
import JSZip from 'jszip';
import { Archive } from '../../src/packages/archive.js';
import { parseNodes, parseXml } from '../../src/packages/parse-xml.js';
import { append, escapeXml, insertAfter, nodesIn, replaceWith, xmlOf } from '../../src/packages/xml-edits.js';

test.each([
  [
    '<?xml version="1.0"?>\n<w:a xmlns:w="u" xml:space="x"><w:b w:c="&amp;&#10;" /><!-- < --> &lt;&#x41;</w:a>\n',
    undefined,
  ],
  ['<a><![CDATA[<&]]><b/><b></b><c d="/>"/></a>', undefined],
  ['<a><b></a>', '<b> is never closed'],
  ['<a><b><c/></a>', '<b> is never closed'],
  ['<a><c/>', '<a> is never closed'],
  ['<a></b></a>', '</b> closes nothing'],
  ['<a>R&D</a>', 'the "&" of "&D" is not escaped'],
  ['<a>&nbsp;</a>', 'the "&" of "&nbsp;" is not escaped'],
  ['<a>1 < 2</a>', 'the "<" of "< 2" is not escaped'],
  ['<a b="<"/>', 'the "<" of "<" is not escaped'],
  ['<a b="1" b="2"/>', 'an element has b twice'],
  ['<a><b xmlns:v="u"/><v:c/></a>', 'the prefix of v:c is unknown'],
])('the fault of %j is %j', (xml, fault) => expect(parseXml(xml).fault).toBe(fault));

test('an edit keeps the text, the comments and the prefixes around it', () => {
  const [root] = parseNodes('<w:p xmlns:w="u">a &amp; b<!--c--><w:r w:x="&quot;" /><w:t>d</w:t></w:p>');
  const [text, , run, last] = nodesIn(root);
  insertAfter(text, '<w:br/>');
  replaceWith(last, escapeXml('<e>'));
  expect(xmlOf(root)).toBe('<w:p xmlns:w="u">a &amp; b<w:br/><!--c--><w:r w:x="&quot;"/>&lt;e&gt;</w:p>');
  expect(xmlOf(run)).toBe('<w:r xmlns:w="u" w:x="&quot;"/>');
});

test('an edited part keeps its declaration, however often it is edited', async () => {
  const xml = '<?xml version="1.0"?><a><?b c?><d/></a>';
  let packed = await new JSZip().file('a.xml', xml).generateAsync({ type: 'uint8array' });
  for (const _ of [1, 2]) {
    const archive = await Archive.open(packed);
    append(await archive.tree('a.xml'), '<e/>');
    packed = await archive.pack();
  }
  expect(await (await JSZip.loadAsync(packed)).file('a.xml').async('string')).toBe(xml.replace('</a>', '<e/><e/></a>'));
});

test('a part that comes again and again gives each archive its own tree, and the same bytes', async () => {
  const given = await new JSZip().file('a.xml', '<a><b c="é"/></a>').generateAsync({ type: 'uint8array' });
  const results = [];
  for (const _ of [1, 2, 3, 4]) {
    const archive = await Archive.open(given);
    const root = await archive.tree('a.xml');
    nodesIn(root)[0].attributes.c += '!';
    append(append(root, '<d/>')[0], 'e');
    results.push(await archive.pack());
  }
  expect(results).toEqual(results.map(() => results[0]));
  expect(await (await Archive.open(results[3])).text('a.xml')).toBe('<a><b c="é!"/><d>e</d></a>');
});

test('a change is worked out once for each text and key, and given to every archive that has them', async () => {
  const made = [];
  const changed = async (xml, key) => {
    const packed = await new JSZip().file('a.xml', xml).generateAsync({ type: 'uint8array', compression: 'DEFLATE' });
    const archive = await Archive.open(packed);
    await archive.changeAlike('a.xml', { key }, (root) => made.push(append(root, key)));
    return (await Archive.open(await archive.pack())).text('a.xml');
  };
  const results = [];
  for (const [xml, key] of [
    ['<é/>', 'x'],
    ['<é/>', 'y'],
    ['<b/>', 'x'],
    ['<é/>', 'x'],
  ])
    results.push(await changed(xml, key));
  expect(results).toEqual(['<é>x</é>', '<é>y</é>', '<b>x</b>', '<é>x</é>']);
  expect(made).toHaveLength(3);
});
