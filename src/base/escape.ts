/** Text that stays text: in HTML, in an attribute, and in a job summary, where Markdown is read too. */
export function escapeHtml(text: string): string {
  return text.replace(/[&<>"'`*[\]\\|~\r\n]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Text as part of a regular expression. */
export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
