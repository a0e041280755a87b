import { expect, test } from '@jest/globals';
import { splitWords } from '../../src/settings/shell-words.js';

test.each([
  [
    '--template=$HOME/a "$HOME/b c" ~/d --csl=~/e a~/f',
    ['--template=$<HOME>/a', '$<HOME>/b c', '$<HOME>/d', '--csl=$<HOME>/e', 'a~/f'],
  ],
  ['-M "v=${TAG}" -V v=${TAG:-none} -c ${HOME}/a', ['-M', 'v=$<TAG>', '-V', 'v=$<TAG:-none>', '-c', '${HOME}/a']],
  ['--resource-path=$(pwd)/img "$PWD/a"', ['--resource-path=./img', './a']],
  [`'$HOME $(date)' \\$HOME "\\$HOME" $$<X>`, ['$HOME $(date)', '$HOME', '$HOME', '$$<X>']],
  ['-M "title=$x$, $AB$, $abc$, $(a+b)^2$ and $5"', ['-M', 'title=$x$, $AB$, $abc$, $(a+b)^2$ and $5']],
])('%s becomes %j', (line, words) => {
  expect(splitWords(line)).toEqual(words);
});

test.each(['-M "date=$(date +%F)"', '-M date=`date`', '$(ls *.md)', '-M v=$version', '-V "v=${version}"'])(
  '%s is refused with the spelling that works',
  (line) => {
    expect(() => splitWords(line)).toThrow('$<NAME>');
  },
);
