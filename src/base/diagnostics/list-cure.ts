/**
 * For an item of a list that was not understood: a sentence on how to type the list, if that looks like the fault.
 * A workflow's inputs are plain text, in which YAML's dashes, brackets and quotes mean nothing.
 */
export function cureForList(item: string, separator: 'lines' | 'commas'): string {
  const form =
    separator === 'lines' ? 'Put each item on a line of its own' : 'Put a comma or a line end between the items';
  if (/^-\s/.test(item)) return ` ${form}, with no dash before it.`;
  if (/^\[(?![^\]]*\].)|^[^[]*\]$/.test(item)) return ` ${form}, with no brackets around them.`;
  if (/^["'“‘`]|["'”’`]$/.test(item)) return ` ${form}, with no quotes around them.`;
  if (separator === 'lines' && /,(?![^{]*\})/.test(item)) return ` ${form}: a comma does not separate them.`;
  return /\S\s+\S/.test(item) ? ` ${form}: a space does not separate them.` : '';
}
