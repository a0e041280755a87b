import type { Step } from '../run/step.js';

/** It only gives a name to the choice of Mermaid itself, so that `without` can ask for the renderer that is built in. */
export const mermaidBrowser: Step = { name: 'mermaid-browser' };
