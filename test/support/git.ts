import { execFileSync } from 'node:child_process';
import { hostIn } from './build.js';
import { writeFiles } from './folders.js';

export function git(cwd, ...args) {
  const settings = [
    'user.name=Test',
    'user.email=test@example.com',
    'protocol.file.allow=always',
    'init.defaultBranch=main',
  ];
  const all = [...settings.flatMap((setting) => ['-c', setting]), ...args];
  return execFileSync('git', all, { ...hostIn(cwd), stdio: 'pipe', encoding: 'utf8' }).trim();
}

export function commit(cwd, files) {
  writeFiles(cwd, files);
  git(cwd, 'init');
  git(cwd, 'add', '.');
  git(cwd, 'commit', '-m', 'Edit');
  return cwd;
}
