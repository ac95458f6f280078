import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { check } from '../../src/index.ts';

export const PROJECT = fileURLToPath(new URL('../..', import.meta.url));
export const SAMPLE = join(PROJECT, 'fixtures/sample');
export const COMMAND = join(PROJECT, 'dist/docdrift.cjs');

export const DRIVER = 'gcc/gcc.cc';
export const INVOKE = 'gcc/doc/invoke.texi';
export const OMP_H = 'libgomp/omp.h.in';
export const LIBGOMP = 'libgomp/libgomp.texi';

export const scratch = () => mkdtempSync(join(process.env.DOCDRIFT_TEST_SCRATCH, 'dir-'));

export const git = (cwd, ...args) =>
  execFileSync('git', args, { cwd, encoding: 'utf8', stdio: 'pipe', maxBuffer: 2 ** 28 }).trimEnd();

/** Runs the built command. */
export function docdrift(args, options = {}) {
  const env = { ...process.env, ...options.env };
  const run = spawnSync(process.execPath, [COMMAND, ...args], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    ...options,
    env,
  });
  return { status: run.status, stdout: run.stdout, stderr: run.stderr, json: () => JSON.parse(run.stdout) };
}

export const ids = (findings) => findings.map(({ id }) => id);
export const serious = (findings) => findings.filter(({ severity }) => severity !== 'note');

/** By default a copied link would lead back to the original, and an edit of the copy would change that. */
export const copyFolder = (from, to, filter) => cpSync(from, to, { recursive: true, verbatimSymlinks: true, filter });

/** A tree on disk to edit. */
export class Workspace {
  constructor(root) {
    this.root = root;
  }

  static copy(from = SAMPLE, root = scratch()) {
    copyFolder(from, root);
    return new Workspace(root);
  }

  path(name) {
    return join(this.root, name);
  }

  read(name) {
    return readFileSync(this.path(name), 'utf8');
  }

  write(name, content) {
    mkdirSync(dirname(this.path(name)), { recursive: true });
    writeFileSync(this.path(name), content);
    return this;
  }

  edit(name, from, to) {
    const before = this.read(name);
    const after = before.replace(from, typeof from === 'string' ? () => to : to);
    if (after === before) throw new Error(`${from} changes nothing in ${name}`);
    return this.write(name, after);
  }

  remove(name) {
    rmSync(this.path(name), { recursive: true });
    return this;
  }

  git(...args) {
    return git(this.root, ...args);
  }

  init() {
    this.git('init', '-q', '-b', 'main');
    this.commit('Start');
    return this;
  }

  commit(subject) {
    this.git('add', '-A');
    this.git('commit', '-q', '--allow-empty', '-m', subject);
    return this.git('rev-parse', 'HEAD');
  }

  check(options) {
    return check({ tree: this.root, ...options });
  }

  run(args, options) {
    return docdrift(args, { cwd: this.root, ...options });
  }
}

/** Adds a spec function to the driver, and nothing to the manual. */
export const implement = (tree, name) => tree.edit(DRIVER, '  { "getenv",', `  { "${name}", handler },\n  { "getenv",`);

export const document = (tree, name) =>
  tree.edit(INVOKE, '@item @code{getenv}', `@item @code{${name}}\nDoes a thing.\n\n@item @code{getenv}`);

export const undocumented = (name) => `spec-function/missing/${name}`;

/** A name that would act in HTML, XML, Markdown, a workflow command or a terminal, if it were not kept as text. */
export const HOSTILE = '<img/src=x/onerror=alert(1)>]]>%0A::error::[a](b)|*`&amp;\x1b[31m';

/** A checkout whose last commit adds a finding with that name, and has it as its subject too. */
export function hostileHistory() {
  const tree = Workspace.copy().init();
  document(implement(tree, HOSTILE), 'join').commit(`${HOSTILE} @everyone`);
  return tree;
}

/** Adds commits that change nothing. */
export function idle(tree, count) {
  const commit = 'commit refs/heads/main\ncommitter Test <test@example.org> 1700000000 +0000\ndata 4\nIdle\n';
  const input = `${commit}from ${tree.git('rev-parse', 'HEAD')}\n${commit.repeat(count - 1)}`;
  execFileSync('git', ['fast-import', '--quiet'], { cwd: tree.root, input });
}
