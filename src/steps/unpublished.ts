import { writesHtml } from '../plan/job-traits.js';
import type { Draft } from '../run/draft.js';
import type { Step } from '../run/step.js';
import { type Attributed, attributeOf, attrOf, hasClass } from '../tree/attributes.js';
import { fieldText } from '../tree/meta.js';
import type { Meta } from '../tree/nodes.js';
import { collect, walkBody } from '../tree/walk.js';

/** Leaves out what is marked for other readers. The plan leaves out whole pages. */
export const unpublished: Step = {
  name: 'unpublished',
  // After the user's filters, one of which may obey these marks itself.
  meaning(document, draft) {
    const hidden = new Set(
      collect(document, 'Div', 'Span', 'CodeBlock').filter((one) => isHidden(one, document.meta, draft)),
    );
    if (hidden.size === 0) return undefined;
    const ofProfiles = [...hidden].filter((one) => attrOf(one)[2].some(([name]) => name.endsWith('-profile'))).length;
    const message = `${ofProfiles} of its passages ${ofProfiles === 1 ? 'is' : 'are'} for another profile, and left out. Name that in "profile" to build them.`;
    if (ofProfiles > 0) draft.report('notice', 'unpublished', message, { file: draft.job.sources[0] });
    const without = (one: Attributed): [] | undefined => (isHidden(one, document.meta, draft) ? [] : undefined);
    return walkBody(document, { Div: without, Span: without, CodeBlock: without });
  },
};

/** Quarto's conditions: all of them must hold. */
function isHidden(node: Attributed, meta: Meta, { job }: Draft): boolean {
  const isHiding = hasClass(node, 'content-hidden');
  if (!isHiding && !hasClass(node, 'content-visible')) return false;
  const formats = [
    job.format,
    job.writer,
    writesHtml(job) && 'html',
    job.writer === 'latex' && 'pdf',
    /^epub/.test(job.format) && 'epub',
  ];
  const tests = {
    profile: (name: string) => job.options.profile.includes(name),
    format: (name: string) => formats.includes(name.replace(/:js$/, '')),
    meta: (name: string) => !/^(false)?$/.test(fieldText(meta[name]) ?? ''),
  };
  const holds = Object.entries(tests).every(([kind, test]) => {
    const [when, unless] = ['when', 'unless'].map((word) => attributeOf(node, `${word}-${kind}`));
    return (when === undefined || test(when)) && (unless === undefined || !test(unless));
  });
  return holds === isHiding;
}
