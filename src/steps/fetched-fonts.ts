import type { Step } from '../run/step.js';

/** It only names the choice. The steps that set text ask resources/fonts/pinned.ts when they lack a character. */
export const fetchedFonts: Step = { name: 'fetched-fonts' };
