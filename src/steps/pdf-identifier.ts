import { shortHash } from '../base/hash.js';
import { usesOtherEngine } from '../plan/job-traits.js';
import type { Step } from '../run/step.js';

/** XeTeX writes it as text, not in hexadecimal, where most of its bytes happen to be printable. */
const IDENTIFIER = /\/ID ?\[ ?(<[0-9a-f]{32}>|\((?:\\.|[^\\)]){16,48}\)) ?\1 ?\]/gi;

/** TeX derives a PDF's id from the name of pandoc's temporary folder. Ours comes from the content. */
export const pdfIdentifier: Step = {
  name: 'pdf-identifier',
  applies: usesOtherEngine,
  finish({ job, outputs }) {
    const pdf = Buffer.from(outputs.get(job.output) ?? []).toString('latin1');
    const [found, ...others] = pdf.matchAll(IDENTIFIER);
    // The key of an encrypted PDF depends on its id. In the last trailer alone may its length change.
    if (!found || others.length > 0 || pdf.includes('/Encrypt') || / obj\b/.test(pdf.slice(found.index))) return;
    const [before, after] = [pdf.slice(0, found.index), pdf.slice(found.index + found[0].length)];
    const steady = `<${shortHash(before + after, 32)}>`;
    outputs.set(job.output, Buffer.from(`${before}/ID[${steady}${steady}]${after}`, 'latin1'));
  },
};
