import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { decodeText } from '../../src/sources/decoding/decode.js';
import { encoded, UNICODE_FORMS } from '../support/saved-forms.js';

test.each(Object.entries(UNICODE_FORMS))('%s gives back any text', (_name, save) => {
  const words = fc.string({ unit: 'grapheme' }).filter((word) => !/[\p{Cc}\uFEFF]/u.test(word));
  fc.assert(
    fc.property(fc.array(words), (lines) => {
      const text = `# Title\n${lines.join('\n')}\n`;
      expect(decodeText(save(text)).text).toBe(text);
    }),
    { seed: 7 },
  );
});

test.each([
  'It’s “quoted” – and costs €5…',
  '„Gruß“ aus Köln: äöüß ÄÖÜ, 5 m², 20 °C',
  '«\u00a0Été à l’œuvre\u00a0», créée…\u00a0»',
  '¿Qué? ¡Atenção, não há opções!',
  'Hääyö på Þingvellir, ©®™ ¼½¾',
])('Windows-1252 is inferred: %s', (text) => {
  expect(decodeText(encoded(`Plain\n${text}`))).toMatchObject({ text: `Plain\n${text}`, basis: 'inferred', line: 2 });
});

test.each([
  ['windows-1251', 'Привет, мир'],
  ['koi8-r', 'Привет, мир'],
  ['windows-1253', 'Καλημέρα κόσμε'],
  ['windows-1250', 'To było małe'],
  ['macintosh', 'Un café, it’s'],
])('%s is not guessed, and is read once it is named', (encoding, text) => {
  expect(decodeText(encoded(text, encoding)).basis).toBe('unknown');
  expect(decodeText(encoded(text, encoding), encoding)).toMatchObject({ text, basis: 'stated' });
});

test.each([
  ['Shift_JIS', '82b182f182c982bf82cd', 'こんにちは'],
  ['cp936', 'c4e3bac3cac0bde7', '你好世界'],
])('%s is not guessed either', (encoding, hex, text) => {
  expect(decodeText(Buffer.from(hex, 'hex')).basis).toBe('unknown');
  expect(decodeText(Buffer.from(hex, 'hex'), encoding).text).toBe(text);
});

test.each([
  '<?xml version="1.0" encoding="windows-1251"?>',
  '<html><head><meta charset="windows-1251">',
  '<meta http-equiv="Content-Type" content="text/html; charset=windows-1251">',
  '\\usepackage[cp1251]{inputenc}',
  '% Encoding: Cp1251',
  '# -*- coding: cp1251-dos -*-',
])('a declaration counts for more than the option: %s', (declaration) => {
  const text = `${declaration}\nПривет`;
  expect(decodeText(encoded(text, 'windows-1251'), 'koi8-r')).toMatchObject({ text, basis: 'stated' });
});

test.each([
  ['UTF-8, whatever the option', Buffer.from('é'), 'koi8-r', { text: 'é', differs: 'no' }],
  ['an empty file', Buffer.alloc(0), undefined, { text: '', differs: 'no' }],
  ['a stray NUL', Buffer.from('ab\ncd\0ef'), undefined, { encoding: 'utf-8' }],
  ['a DOS end mark', Buffer.from('a\r\n\x1a'), undefined, { text: 'a\n' }],
  [
    'mixed text',
    Buffer.concat([Buffer.from('né 日本\n'), encoded('it’s')]),
    undefined,
    { text: 'né 日本\nit’s', line: 2 },
  ],
  ['a picture', Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'), undefined, { basis: 'binary' }],
  ['half a UTF-16 character', Buffer.from('fffe610062', 'hex'), undefined, { basis: 'misstated' }],
  ['a wrong option', encoded('café '), 'shift_jis', { basis: 'misstated' }],
])('%s', (_name, bytes, encoding, expected) => {
  expect(decodeText(bytes, encoding)).toMatchObject(expected);
});
