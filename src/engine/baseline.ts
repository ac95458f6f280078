// The file of accepted drift.

import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { compareText } from '../collections.js';
import { DocdriftError } from '../errors.js';
import { isRecord, parseJson } from '../json.js';
import { readUserFile } from '../tree/directory.js';
import { decode } from '../tree/text.js';
import type { Comparable } from './changes.js';
import type { BaselineEffect, CheckStatus } from './result.js';

export const DEFAULT_BASELINE = '.docdrift-baseline.json';
const VERSION = 1;

export interface Acceptance {
  reason?: string;
  /** The last day, in UTC, on which the entry holds. */
  expires?: string;
  /** Set if a note was accepted, so that it does not hide the error that it may become. */
  note?: boolean;
  /** For a mismatch, a digest of how the sides differed. */
  differs?: string;
}

/** Properties that we do not know are kept as they are. */
export interface Baseline {
  baselineVersion: number;
  accepted: Record<string, Acceptance>;
}

export const emptyBaseline = (): Baseline => ({ baselineVersion: VERSION, accepted: {} });

export function isDate(text: string): boolean {
  const time = Date.parse(text);
  return /^\d{4}-\d\d-\d\d$/.test(text) && !Number.isNaN(time) && new Date(time).toISOString().startsWith(text);
}

function faultOf(entry: unknown): string | undefined {
  if (!isRecord(entry)) return 'is not an object';
  const { reason = '', expires, differs = '' } = entry;
  if (typeof reason !== 'string' || typeof differs !== 'string') return 'has a value that is not text';
  if (expires !== undefined && !(typeof expires === 'string' && isDate(expires))) {
    return `expires on ${JSON.stringify(expires)}, which is not a date such as 2030-01-31`;
  }
  return undefined;
}

export function parseBaseline(bytes: Buffer, name: string): Baseline {
  const refuse = (why: string) => new DocdriftError(`cannot use the baseline ${name}: ${why}`);
  const text = decode(bytes, name);
  if (/^<{7} /m.test(text)) throw refuse('it has an unresolved merge conflict');
  const data = parseJson(text, refuse);
  if (!isRecord(data) || typeof data.baselineVersion !== 'number') throw refuse('it has no baselineVersion');
  if (data.baselineVersion > VERSION) throw refuse(`it has version ${data.baselineVersion}, from a newer docdrift`);
  if (data.baselineVersion !== VERSION || !isRecord(data.accepted))
    throw refuse("it has no 'accepted' of a known version");
  for (const [id, entry] of Object.entries(data.accepted)) {
    const fault = /^[^/]+\/[^/]+\/./.test(id) ? faultOf(entry) : 'is not the id of a finding';
    if (fault) throw refuse(`'${id}' ${fault}`);
  }
  return { ...data, baselineVersion: VERSION, accepted: data.accepted as Baseline['accepted'] };
}

export const readBaseline = (path: string): Baseline | undefined =>
  existsSync(path) ? parseBaseline(readUserFile(path), path) : undefined;

/** One entry to a line, sorted, so that a change is a small diff. */
export function formatBaseline({ accepted, ...rest }: Baseline): string {
  const line =
    (indent: string) =>
    ([key, value]: [string, unknown]) =>
      `${indent}${JSON.stringify(key)}: ${JSON.stringify(value)}`;
  const entries = Object.entries(accepted)
    .sort(([a], [b]) => compareText(a, b))
    .map(line('    '));
  const block = entries.length > 0 ? `{\n${entries.join(',\n')}\n  }` : '{}';
  return `{\n${[...Object.entries(rest).map(line('  ')), `  "accepted": ${block}`].join(',\n')}\n}\n`;
}

/** Only the quoted names and the numbers count, so that a release may reword a message. */
function digestOf({ message }: Comparable): string {
  const facts = [...new Set(message.match(/(?<!\w)'[^']*'|\d+/g))].sort();
  return createHash('sha1').update(facts.join()).digest('hex').slice(0, 8);
}

export function acceptanceOf(finding: Comparable, earlier: Acceptance): Acceptance {
  const { note: _note, differs: _differs, ...kept } = earlier;
  if (finding.severity === 'note') return { ...kept, note: true };
  return finding.kind === 'mismatch' ? { ...kept, differs: digestOf(finding) } : kept;
}

/** The ids that no finding has any more. An entry of a check that did not run cannot be judged. */
export function fixedEntries({ accepted }: Baseline, checks: CheckStatus[], standing: Comparable[]): string[] {
  const ran = new Set(checks.filter(({ status }) => status === 'ran').map(({ id }) => id));
  const ids = new Set(standing.map(({ id }) => id));
  return Object.keys(accepted)
    .filter((id) => ran.has(id.split('/', 1)[0] ?? '') && !ids.has(id))
    .sort(compareText);
}

/** Which of `reported` the baseline accepts, and which it would accept but for the date. */
export function judge(baseline: Baseline, reported: Comparable[]): Pick<BaselineEffect, 'accepted' | 'expired'> {
  const today = new Date().toISOString().slice(0, 10);
  const verdict = { accepted: [] as string[], expired: [] as string[] };
  for (const finding of reported) {
    const entry = baseline.accepted[finding.id];
    if (!entry) continue;
    const changed = entry.note || (entry.differs !== undefined && entry.differs !== digestOf(finding));
    if (changed && finding.severity !== 'note') continue;
    verdict[entry.expires && entry.expires < today ? 'expired' : 'accepted'].push(finding.id);
  }
  return verdict;
}
