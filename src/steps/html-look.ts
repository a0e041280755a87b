import { textsIn } from '../base/json.js';
import { isWholePage } from '../plan/job-traits.js';
import { pageStyleOf, propertiesRuleOf } from '../resources/web-page/style.js';
import type { Draft } from '../run/draft.js';
import { ownTemplateOf } from '../run/inputs/own-template.js';
import { settingOrField } from '../run/inputs/template-variables.js';
import type { Step } from '../run/step.js';
import { typedText } from '../tree/meta.js';

/** Gives a page the look of our PDF, where the user gives it none. A site links the same styles from a file. */
export const htmlLook: Step = {
  name: 'html-look',
  applies: isWholePage,
  format(_document, draft) {
    const { options, job } = draft;
    if (ownTemplateOf(draft) !== undefined || (!job.options.site && bringsStyles(draft))) return undefined;
    options.variables = { ...options.variables, 'document-css': false };
    const css = (job.options.site ? '' : pageStyleOf(job)) + propertiesRuleOf((field) => settingOrField(draft, field));
    // After pandoc's own, which colour the code, and before all of the user's.
    const styled = (): string => draft.outputText.replace('</style>', () => `</style>\n  <style>\n${css}  </style>`);
    if (css) draft.afterWriting(() => void draft.outputs.set(job.output, Buffer.from(styled())));
    return undefined;
  },
};

function bringsStyles(draft: Draft): boolean {
  const { css = [], variables = {}, 'include-in-header': files = [], 'data-dir': data } = draft.job.pandoc;
  const { meta } = draft.document;
  const own = [...textsIn(variables['header-includes']), typedText(meta['header-includes'])];
  const headers = [...files.map((file) => draft.readText(file) ?? ''), ...own];
  return (
    css.length > 0 ||
    ['css', 'document-css'].some((name) => name in variables || name in meta) ||
    headers.some((text) => /<style|stylesheet/i.test(text)) ||
    draft.presence(`${data}/templates/styles.html`) === 'file'
  );
}
