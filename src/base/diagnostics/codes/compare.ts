export const compareCodes = {
  'nothing-to-compare': 'A comparison lacks a side: too few releases, or a folder or zip that is missing or empty.',
  'unsafe-zip': 'A zip expands beyond the limits, or has an entry whose path leads out of it.',
  'unreadable-output': 'An output is damaged or too large to open, and was compared by its bytes alone.',
  'link-not-compared': 'A folder given to `diff` holds a symbolic link, which is not followed.',
  'fails-on-every-side': 'A document could not be built on any side, so nothing is known about it.',
  'bad-base': 'The commit that `base` names cannot be read: no git, no repository, or a shallow clone.',
  'bad-accept-file': 'The file of accepted changes is missing or not in its format.',
  'unused-acceptance': 'The file of accepted changes lists a change that no longer occurs.',
  'update-refused': '`update` has nothing to write to, or would overwrite what is not a folder of outputs.',
  'file-kept': '`update` left a file in the old folder because it does not look like an output.',
} as const;
