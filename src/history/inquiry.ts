// The two questions of `bisect`: where a finding came, and where it went.
import { DocdriftError } from '../errors.js';
import { shortId } from '../git/repository.js';
import { has } from './attribution.js';
import type { Prober } from './prober.js';
import { findOrigin, type Origin, type State } from './search.js';
import type { Target, Wanted } from './target.js';

export interface Inquiry {
  prober: Prober;
  wanted: Wanted;
  firstParent?: boolean | undefined;
  exhaustive?: boolean | undefined;
}

export interface Answer {
  target: Target;
  origin: Origin | undefined;
}

async function requireAncestor({ repository }: Prober, older: string | undefined, newer: string): Promise<void> {
  if (older && (await repository.run('merge-base', older, newer)) !== older) {
    throw new DocdriftError(`${shortId(older)} is not an ancestor of ${shortId(newer)}`);
  }
}

export async function findIntroduction(inquiry: Inquiry, tip: string, good?: string): Promise<Answer> {
  const { prober, wanted, firstParent } = inquiry;
  const target = await wanted.require(prober, tip);
  const holds = async (commit: string) => has(await prober.verdict(target.check, commit), target.finding);
  if (good && (await holds(good)))
    throw new DocdriftError(`the good revision ${shortId(good)} has ${target.finding.id} too`);
  await requireAncestor(prober, good, tip);
  const exhaustive = inquiry.exhaustive ? [target.check] : undefined;
  return { target, origin: await findOrigin({ prober, holds, firstParent, exhaustive, limit: good }, tip) };
}

/** Of the revisions `given`, the one that has the finding is the older end, whichever flag named it. */
export async function findMending(inquiry: Inquiry, head: string, given: string[]): Promise<Answer> {
  const { prober, wanted, firstParent } = inquiry;
  let tip = head;
  let limit: string | undefined;
  for (const commit of given) {
    if (!limit && (await wanted.lookUp(prober, commit)).targets.length > 0) limit = commit;
    else tip = commit;
  }
  await requireAncestor(prober, limit, tip);
  const atTip = await wanted.lookUp(prober, tip);
  if (atTip.failures.length === wanted.checks.length)
    throw new DocdriftError(`cannot check ${shortId(tip)}: ${atTip.failures[0]}`);
  const standing = { findings: atTip.targets.map(({ finding }) => finding) };
  const still = new DocdriftError(`${shortId(tip)} still has '${wanted.text}'`);
  if (wanted.isId && standing.findings.some(({ severity }) => severity !== 'note')) throw still;

  // A bare name may stand for an id that is gone and for one that is not.
  const gone = (targets: Target[]) => targets.filter(({ finding }) => !has(standing, finding));
  const holds = async (commit: string): Promise<State> => {
    const { targets, failures } = await wanted.lookUp(prober, commit);
    if (gone(targets).length > 0) return false;
    return failures.length > atTip.failures.length ? undefined : true;
  };
  // Leaps may miss a finding that lasted only a while, so a search that never meets it is run again in full.
  for (const exhaustive of inquiry.exhaustive ? [wanted.checks] : [undefined, wanted.checks]) {
    const origin = await findOrigin({ prober, holds, firstParent, limit, exhaustive, mending: true }, tip);
    const target = origin?.before && wanted.single(gone((await wanted.lookUp(prober, origin.before)).targets));
    if (target) return { target, origin };
  }
  if (standing.findings.length > 0) throw still;
  const shallow = (await prober.repository.run('rev-parse', '--is-shallow-repository')) === 'true';
  throw new DocdriftError(
    `no first parent of ${shortId(tip)} has '${wanted.text}'${shallow ? ' in this shallow clone' : ''}`,
  );
}
