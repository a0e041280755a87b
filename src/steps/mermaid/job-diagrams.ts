import type { Place } from '../../base/diagnostics/diagnostic.js';
import { textsIn } from '../../base/json.js';
import type { Job } from '../../plan/job.js';
import { isEpub, isFixOn, usesEmbeddedTypst, writesHtml } from '../../plan/job-traits.js';
import { preambleOf } from '../../resources/diagram-preamble.js';
import { describedBy, nameOfDiagram, widthOnPaper } from '../../resources/diagrams/kinds.js';
import type { Shown } from '../../resources/diagrams/shown.js';
import type { Draft } from '../../run/draft.js';
import { sourceTextOf } from '../../run/inputs/source-text.js';
import { locate } from '../../run/locate.js';
import { blocksOfKind, outlineOf } from '../../sources/markdown/outline.js';
import type { Medium } from '../../tree/nodes.js';
import { drawInBrowser } from './browser/draw.js';
import { drawBuiltIn } from './built-in/fallback.js';
import { type Diagram, type Form, type Remark, withoutMargins } from './drawing.js';

const MEDIA_TYPES = { svg: 'image/svg+xml', pdf: 'application/pdf', png: 'image/png' };

/** The diagrams of one job. */
export class JobDiagrams {
  /** By their source. */
  readonly pictures = new Map<string, Shown>();
  readonly media = new Map<string, Medium>();
  private readonly found: { source: string; file: string; line: number }[];
  private isHindered = false;

  constructor(private readonly draft: Draft) {
    this.found = draft.job.sources.flatMap((file) => {
      const { text, placeOf } = sourceTextOf(draft, file);
      return (text.includes('mermaid') ? blocksOfKind(outlineOf(text), 'fence') : [])
        .filter(({ info }) => /^ *mermaid\b(?!-)|\.mermaid[\s}]/.test(info))
        .map(({ content, start }) => ({ source: content.replace(/\n$/, ''), ...placeOf(start) }));
    });
  }

  async draw(source: string): Promise<void> {
    const { draft } = this;
    const { job } = draft;
    const place = this.placesOf(source, 0)[0] as Place;
    const answer = isFixOn(job, 'mermaid-browser') && (await drawInBrowser(draft, source, formFor(job, true), place));
    if (typeof answer === 'string' && !this.isHindered) {
      const message = `Diagrams are drawn without Mermaid itself, in fewer types and another layout: ${answer}`;
      draft.report('notice', 'no-browser', message, place);
      this.isHindered = true;
    }
    const isMermaids = typeof answer === 'object';
    const drawing = isMermaids ? answer : await drawBuiltIn(draft, source, formFor(job, false), place);
    const warn = (code: 'diagram-not-drawn' | 'diagram-incomplete', { line }: Remark, message: string): void => {
      const cure = isMermaids ? '' : ' Mermaid itself would draw it, in Chrome, Edge or Chromium.';
      for (const one of this.placesOf(source, line)) draft.report('warning', code, `${message}.${cure}`, one);
    };
    if ('refusal' in drawing)
      return warn('diagram-not-drawn', drawing.refusal, `The Mermaid diagram stays as code: ${drawing.refusal.text}`);
    for (const omission of drawing.omissions)
      warn('diagram-incomplete', omission, `The Mermaid diagram is drawn without ${omission.text}`);
    this.pictures.set(source, this.handOver(source, drawing, isMermaids));
  }

  private handOver(source: string, diagram: Diagram, isMermaids: boolean): Shown {
    const form = formFor(this.draft.job, isMermaids);
    const { content, width, height, kind, labels } = diagram;
    const name = nameOfDiagram(source);
    const file = `${name}.${form === 'inline' ? 'svg' : form}`;
    if (form !== 'inline') this.media.set(file, { type: MEDIA_TYPES[form], bytes: Buffer.from(content) });
    const { title = diagram.title, description } = preambleOf(source);
    const summary = describedBy(title ?? kind, labels);
    // Where the page is narrower than that, a fixed height would distort it.
    const size =
      form === 'png' || form === 'pdf' ? { width: widthOnPaper(width, height, isMermaids ? undefined : 1) } : {};
    const svg = form === 'inline' ? Buffer.from(content).toString() : undefined;
    return { name, file, svg, title, description: description ?? summary, ...size };
  }

  /** Where a line of a diagram stands, in each of its copies. Line 0 is the fence. */
  private placesOf(source: string, line: number): Place[] {
    const blocks = this.found.filter((block) => withoutMargins(block.source) === withoutMargins(source));
    if (blocks.length > 0) return blocks.map((block) => ({ file: block.file, line: block.line + line }));
    return [locate(this.draft, { find: source.split('\n')[Math.max(0, line - 1)]?.trim() })];
  }
}

/** Mermaid's own SVG holds HTML and CSS that only a browser draws rightly. Office programs draw no SVG alike. */
function formFor(job: Job, isMermaids: boolean): Form {
  if (job.format !== 'pdf' && writesHtml(job) && !isEpub(job)) return 'inline';
  if (!isMermaids) return usesEmbeddedTypst(job) || isEpub(job) ? 'svg' : 'png';
  // PDF/A may hold no other PDF.
  const isArchival = textsIn(job.pandoc['pdf-engine-opts']).some((flag) => flag.includes('pdf-standard'));
  return (usesEmbeddedTypst(job) && !isArchival) || /^(latex|beamer)$/.test(job.writer) ? 'pdf' : 'png';
}
