export const buildCodes = {
  'needs-native': 'The job starts a program (a JSON filter, LaTeX, `os.execute`), which the embedded engine cannot.',
  timeout: 'A job took longer than `timeout`, and was stopped.',
  'engine-crash': 'Pandoc crashed or ran out of memory.',
  'read-refused': 'A document or filter asked for a file outside the workspace. `allow-read` admits it.',
  'write-refused': "A filter wrote a file that is not the job's output, and it was not kept.",
  'cache-failure': 'The build cache could not be saved or restored. The build is right all the same.',
  'file-system': 'A file could not be read or written: a full disk, a read-only folder, a missing permission.',
  'internal-error': 'A fault in panpress itself. Please report it.',
} as const;
