import type { Step } from '../run/step.js';
import { packOutput } from './shared/edit-output.js';

/** Closes the docx, pptx, odt or EPUB that other steps have edited. */
export const packing: Step = { name: 'packing', finish: packOutput };
