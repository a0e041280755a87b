export const actionCodes = {
  'artifact-name-taken': 'The workflow run already has an artifact of this name.',
  'artifact-file-name': 'An output has a name that an artifact cannot hold, and was left out of it.',
  'no-artifact-service': 'The runner has no artifact service, as on Enterprise Server or a local runner.',
  'upload-failed': 'The artifact service refused the upload, or could not be reached.',
  'output-too-large': "A step output would pass GitHub's limit, and was left empty.",
} as const;
