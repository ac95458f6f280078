// The parts that the options and the manuals are divided into.
import type { Files } from '../../tasks/files.js';
import { targetOfPath } from '../common/ports.js';
import type { OptionEntry, OptionNode, SummaryList } from './entries.js';
import type { OptionSet } from './option-set.js';
import type { OptFile } from './source.js';
import type { Spelling } from './spelling.js';

/** Options that go together: those of every compiler, or of one front end, one target or one operating system. */
export interface Scope {
  kind: 'core' | 'language' | 'target' | 'system';
  /** The folder or, for a system, the file. */
  name: string;
  /** Its own options, backed by all others that a compiler with them has. */
  set: OptionSet;
  /** The sections that are its own. */
  sections: Section[];
  /** For a front end whose manual has no chapter on options: the words in it. Undefined if it has no manual. */
  words?: string[] | undefined;
}

export interface Section {
  /** The first gives its title. */
  nodes: OptionNode[];
  entries: OptionEntry[];
  /** Those of its entries, less the forms of `--param`. */
  spellings: Spelling[];
  /** The lists of its Option Summary, if it has one. */
  summary: SummaryList[];
  /** Undefined for the section of a target that is gone. */
  owner: Scope | undefined;
  /** What an entry in it may document. */
  set: OptionSet;
}

/** The folders of gcc/config that hold a machine description. */
export async function findMachines(files: Files): Promise<Set<string>> {
  const descriptions = await files.find('gcc/config', /\.md$/, 1);
  return new Set(descriptions.flatMap((path) => targetOfPath(path) ?? []));
}

/** A folder in gcc/config that is none of `machines` is a system's. */
export function scopeOf({ path, languages }: OptFile, machines: Set<string>): `${Scope['kind']} ${string}` {
  const [, folder = '', below = '', file] = path.split('/');
  const target = targetOfPath(path);
  if (target) return file && (machines.size === 0 || machines.has(target)) ? `target ${target}` : `system ${target}`;
  return languages.length > 0 && below && !languages.includes('C') ? `language ${folder}` : 'core common';
}

/** What a finding in a scope says of its target. */
export const targetOf = (scope: Scope | undefined): { targets?: string[] } =>
  scope?.kind === 'target' || scope?.kind === 'system' ? { targets: [scope.name] } : {};
