import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { git, PROJECT, SAMPLE, scratch, Workspace } from '../support/trees.js';
import { npm, pack } from './package.js';

const SOURCES = {
  'npm pack': pack,
  'a git+file URL'() {
    const copy = new Workspace(scratch());
    for (const path of git(PROJECT, 'ls-files', '--cached', '--others', '--exclude-standard').split('\n')) {
      if (existsSync(join(PROJECT, path))) cpSync(join(PROJECT, path), copy.path(path));
    }
    return `git+file://${copy.init().root}`;
  },
};

test.each(Object.keys(SOURCES))('installed from %s, the command and the typed library work', (source) => {
  const cwd = scratch();
  writeFileSync(join(cwd, 'package.json'), '{ "type": "module" }');
  npm(cwd, 'install', SOURCES[source]());

  const run = spawnSync(join(cwd, 'node_modules/.bin/docdrift'), ['check', SAMPLE, '--all'], { cwd, encoding: 'utf8' });
  expect(run).toMatchObject({ status: 1, stderr: '', stdout: expect.stringContaining('spec-directive/missing/%M') });

  const program = `import { check } from 'docdrift';
    const { findings } = await check({ tree: ${JSON.stringify(SAMPLE)}, only: ['spec-name'], all: true });
    console.log(findings[0].id);`;
  writeFileSync(join(cwd, 'use.js'), program);
  expect(execFileSync(process.execPath, ['use.js'], { cwd, encoding: 'utf8' })).toBe('spec-name/stale/predefines\n');

  const types = ['--types', 'node', '--typeRoots', join(PROJECT, 'node_modules/@types')];
  const flags = ['--noEmit', '--strict', '--checkJs', '--allowJs', '--skipLibCheck', '--module', 'nodenext', ...types];
  const typed = spawnSync(join(PROJECT, 'node_modules/.bin/tsc'), [...flags, 'use.js'], { cwd, encoding: 'utf8' });
  expect(typed).toMatchObject({ status: 0, stdout: '' });
});
