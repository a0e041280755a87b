export const OUTPUTS = {
  files: 'A JSON list of the documents that were written, relative to the workspace.',
  'output-dir': 'The folder that holds the outputs, relative to the workspace.',
  report: 'The path of the JSON report.',
  'pandoc-version': 'The pandoc release that was used.',
  'artifact-id': 'The id of the uploaded artifact.',
  'artifact-url': 'The address of the uploaded artifact.',
  'preview-url': 'With preview: the address of the page of changes, or of the first document.',
  changed: 'For compare, diff and bisect: `true` if anything differs, else `false`.',
  matrix:
    'A JSON matrix: for plan such as `{"shard":["1/2","2/2"]}`, and for versions `{"pandoc-version":["3.9","3.10"]}`.',
  json: 'For versions and formats: the listing as JSON.',
  passing: 'For test: a JSON list of the releases on which all tests pass.',
} as const;

export type Outputs = Partial<Record<keyof typeof OUTPUTS, string>>;
