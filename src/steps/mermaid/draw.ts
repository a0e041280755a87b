import type * as Library from 'beautiful-mermaid';
import { messageOf } from '../../base/diagnostics/diagnostic.js';
import { shortHash } from '../../base/hash.js';
import { importFromPart } from '../../downloads/parts/import-from-part.js';
import { portableSvg } from './portable-svg.js';
import { respellDiagram } from './syntax/respell.js';
import { type Remark, Undrawable } from './syntax/script.js';

export interface Diagram {
  /** The same for the same source. The SVG's ids start with it. */
  name: string;
  svg: string;
  width: number;
  height: number;
  title?: string;
  description: string;
  omissions: Remark[];
}

export type Drawing = Diagram | { refusal: Remark };

/** Mermaid's own limit. */
const MOST_CHARACTERS = 50_000;
const LONGEST_DESCRIPTION = 300;

/** Darker than the library's own, which fade in print. */
const LOOK: Library.RenderOptions = {
  fg: '#1f2328',
  line: '#59636e',
  accent: '#2f5f9e',
  muted: '#424a53',
  surface: '#f3f6fa',
  border: '#8c959f',
  padding: 16,
};

export async function drawDiagram({ source, part }: { source: string; part: string }): Promise<Drawing> {
  const library = await importFromPart<typeof Library>(part, 'dist/index.js');
  try {
    if (source.length > MOST_CHARACTERS) throw new Undrawable(`it has more than ${MOST_CHARACTERS} characters`, 1);
    const { script, typeName, description } = respellDiagram(source);
    const name = `diagram-${shortHash(source, 12)}`;
    const drawn = library.renderMermaidSVG(script.lines.join('\n'), LOOK);
    const { texts, ...picture } = portableSvg(drawn, name, script.retouches);
    if (!(picture.width > 0 && picture.height > 0)) throw new Undrawable('it has nothing to show', 1);
    const labels = [...new Set(texts.map((text) => text.replace(/[\s\u200b]+/g, ' ').trim()))].filter(Boolean);
    const summary = [...`${script.title ?? typeName}: ${labels.join(', ')}`].slice(0, LONGEST_DESCRIPTION).join('');
    return { ...picture, name, title: script.title, description: description ?? summary, omissions: script.omissions };
  } catch (error) {
    if (error instanceof Undrawable) return { refusal: { line: error.line, text: error.message } };
    return { refusal: { line: 1, text: `it could not be laid out (${messageOf(error).split('\n')[0]})` } };
  }
}
