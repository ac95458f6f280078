import { CHECKS } from '../checks/registry.js';
import { comparable } from '../results/changes.js';
import type { CheckResult, Finding } from '../results/check.js';
import { inLanes, laneJob } from '../session/lanes.js';
import type { Session } from '../session/session.js';
import { attributionsOf } from './attribution.js';
import { cluesOf, Hunches } from './hunch.js';
import { Prober } from './prober.js';
import { findOrigin } from './search.js';
import { type Probe, sweep } from './sweep.js';
import { type Traced, Tracer } from './tracer.js';
import { Wakings } from './waking.js';

/** A search comes back only to the commits that it has just left. */
const REMEMBERED_COMMITS = 32;

interface Inquiries {
  tip: string;
  /** The commit that the fixed findings were last seen in. */
  since: string | undefined;
  findings: (Traced & { check: string })[];
}

/** Each answer has the index of its finding. */
export const blame = laneJob('blame', async (session, checks, { tip, since, findings }: Inquiries, onProgress) => {
  const prober = await Prober.open(session, tip, REMEMBERED_COMMITS * checks.length);
  const own = checks.flatMap((check) =>
    findings.flatMap((finding, index) => (finding.check === check.id ? [{ check, finding, index }] : [])),
  );
  const hunches = new Hunches(
    prober,
    own.flatMap(({ finding }) => finding.clues.lost ?? []),
  );
  const guides = { prober, hunches, wakings: new Wakings(prober) };
  let done = 0;
  onProgress?.(done, own.length);
  const searches = own.map(({ check, finding, index }) => async (probe: Probe) => {
    const { holds, hunch } = new Tracer(check, finding, probe, guides);
    const mending = finding.isFixed;
    const origin = await findOrigin({ prober, holds, hunch, mending, limit: mending ? since : undefined }, tip);
    onProgress?.(done++, own.length);
    return { index, origin };
  });
  return sweep(prober, searches);
});

/** Adds to each finding the commit that introduced it, and to each fixed one the commit that mended it. */
export async function blameFindings(
  session: Session,
  { findings: standing, fixed = [], base }: Pick<CheckResult, 'findings' | 'fixed' | 'base'>,
  commit: string | undefined,
  meanwhile?: () => Promise<void>,
): Promise<void> {
  const { onStage, onProgress } = session.watcher;
  onStage?.('Tracing findings to commits');
  const tip = commit ?? (await (await session.repository()).commitId('HEAD'));
  const all: Finding[] = [...standing, ...fixed];
  const findings = all.map((each, index) => ({
    ...comparable(each),
    check: each.check,
    name: each.name,
    clues: cluesOf(each),
    isFixed: index >= standing.length,
  }));
  const checks = CHECKS.filter(({ id }) => all.some(({ check }) => check === id));
  const answers = await inLanes(session, checks, blame, { tip, since: base?.sha, findings }, { onProgress, meanwhile });
  const origins = answers.map(({ origin }) => origin);
  const attributions = await attributionsOf(await session.repository(), origins);
  for (const [position, { index }] of answers.entries()) {
    const finding = all[index];
    if (finding) finding.blame = attributions[position];
  }
}
