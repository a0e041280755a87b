// The validators that shops and strict readers use, on what people write for GitHub.
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { beforeAll, expect } from '@jest/globals';
import { buildFiles } from '../support/build.js';
import { ooxmlValidator, validated } from '../support/ooxml.js';
import { picture } from '../support/picture.js';
import { describeWith, fixedNative, onPath, testWith } from '../support/tools.js';

const epubcheck = onPath('epubcheck');

const README = `---
date: 2024-03-05T10:00:00Z
author: [{name: Ada Marsh, affiliation: Harbour Institute}]
titlepage: true
header-left: Harbour & Co
toc: true
logo: logo.png
accentcolor: maroon
---
<p align="center"><a href="#top"><img src="logo.png" width="50%" align=left></a></p>

# Tides

<center><font color=red>Red&nbsp;words<br>below</font></center>

## Tables

<table border=1 cellpadding=2><tr><th>Port<th align=right>Berths<tr><td colspan=2><ul><li>One</ul></table>

| Name | Notes |
|---|:-:|
| <a name="cell"></a>Leith | <p>A block</p> |

## More <img src="https://localhost.invalid/badge.svg" alt="">

![A graph](graph.svg)

<details><summary><h3>Folded</h3></summary>

- [x] [Back](#cell), [dead](#nowhere), [outside](notes.txt), [odd](<https://example.org/a b#c#d>)

</details>

> [!NOTE]
> $\\frac{a}{b} \\text{ and } \\mathbf{c}$[^1]

\`\`\`c#
int depth;
\`\`\`

\`\`\`console
$ tide --now
\`\`\`

\`\`\`dot
digraph { a -> b }
\`\`\`

> - Once more[^1]
>     - and deeper

<video src="https://example.org/a.mp4" controls></video> <form action="x" method="post"><input></form> <custom-tag>kept</custom-tag>

[^1]: A note.
`;

const GRAPH = `<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "http://www.w3.org/Graphics/SVG/1.1/DTD/svg11.dtd">
<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"/>`;

for (const [name, pandocVersion] of [
  ['the embedded engine', 'embedded'],
  ['a native release', fixedNative?.binary],
]) {
  describeWith(pandocVersion)(`on ${name}`, () => {
    let folder: string;
    beforeAll(async () => {
      const files = { 'a.md': README, 'logo.png': picture('logo'), 'notes.txt': 'Notes', 'graph.svg': GRAPH };
      ({ folder } = await buildFiles(files, { pandocVersion, to: ['epub', 'docx', 'pptx'], offline: true }));
    });

    testWith(epubcheck, onPath('java'))('an EPUB passes epubcheck', () => {
      const args = ['-XX:TieredStopAtLevel=1', '-jar', epubcheck, path.join(folder, '_build/a.epub')];
      const { status, stderr } = spawnSync('java', args, { encoding: 'utf8' });
      expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    });

    testWith(ooxmlValidator).each(['docx', 'pptx'])("a %s passes Microsoft's validator", (format) => {
      expect(validated(path.join(folder, `_build/a.${format}`))).toMatchObject({ ok: true, errors: [] });
    });
  });
}
