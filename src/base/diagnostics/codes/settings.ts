export const settingsCodes = {
  'unknown-option': 'A flag, an input or a key of a defaults file is not known.',
  'bad-value': 'An option has a value that it cannot take.',
  'bad-yaml': 'A defaults file is not valid YAML or JSON.',
  'defaults-cycle': 'Defaults files include each other.',
  'undefined-variable': 'A variable has no value: an error for `$<NAME>`, a warning for `${NAME}`.',
  'missing-file': 'A file that the settings name is in none of the places searched.',
  'unknown-format': 'A target is not an output format.',
  'misnamed-output': "An output file's extension belongs to another format than the one written.",
  'no-files': 'No source matches.',
  'bad-pattern': 'A pattern expands to too many alternatives.',
  'output-conflict': 'Two jobs would write one file, or an output would replace a source.',
} as const;
