// Applies fixes in memory, and keeps those that the checks bear out.
import type { Check, Edit } from '../checks/check.js';
import { groupBy } from '../collections.js';
import { changesBetween } from '../engine/changes.js';
import { type Fixable, runCheck } from '../engine/evaluate.js';
import type { Session } from '../engine/session.js';
import type { Snapshot } from '../engine/snapshot.js';
import { OverlayTree, replacementOf } from '../tree/overlay.js';

export interface Mending {
  drift: Fixable;
  edits: Edit[];
}

export interface Plan {
  applied: Mending[];
  withheld: { id: string; reason: string }[];
  /** The new text of each file that changes. */
  texts: Map<string, string>;
}

const keyOf = ({ place, text }: Edit): string => `${place.path}:${place.offset}+${place.length}:${text}`;

/** Two fixes may make the very same edit. One that overlaps an earlier edit in any other way is dropped. */
export async function applyEdits(snapshot: Snapshot, edits: Edit[]): Promise<Map<string, string>> {
  const texts = new Map<string, string>();
  const distinct = new Map(edits.map((edit) => [keyOf(edit), edit])).values();
  for (const [path, own] of groupBy(distinct, ({ place }) => place.path)) {
    const { text } = await snapshot.text(path);
    own.sort(
      (a, b) => a.place.offset - b.place.offset || a.place.length - b.place.length || (a.order ?? 0) - (b.order ?? 0),
    );
    let result = '';
    let done = 0;
    for (const { place, text: replacement } of own) {
      if (place.offset < done) continue;
      result += text.slice(done, place.offset) + replacement;
      done = place.offset + place.length;
    }
    texts.set(path, result + text.slice(done));
  }
  return texts;
}

/** Empty for a fix that would touch anything but a manual. */
export async function editsOf({ fix }: Fixable, snapshot: Snapshot): Promise<Edit[]> {
  const edits = (await fix?.edits(snapshot)) ?? [];
  return edits.every(({ place }) => place.path.endsWith('.texi')) ? edits : [];
}

/** A fix can leave the way clear for another, so that one run must do what a second would. */
const MAX_ROUNDS = 4;

export async function planFixes(
  session: Session,
  checks: Check[],
  start: Snapshot,
  isWanted: (drift: Fixable) => boolean,
): Promise<Plan> {
  const plan: Plan = { applied: [], withheld: [], texts: new Map() };
  const over = (texts: Map<string, string>) =>
    session.snapshot(
      new OverlayTree(start.tree, new Map([...texts].map(([path, text]) => [path, replacementOf(text)]))),
    );
  const inspect = async (snapshot: Snapshot) => {
    const runs = await Promise.all(checks.map((check) => runCheck(check, snapshot)));
    return {
      drift: runs.flatMap(({ drift }) => drift),
      failed: runs.filter(({ status }) => status.status === 'failed').length,
    };
  };

  for (let round = 0; round < MAX_ROUNDS; round++) {
    const snapshot = round === 0 ? start : over(plan.texts);
    const before = await inspect(snapshot);
    const tried = new Set([...plan.applied.map(({ drift }) => drift.id), ...plan.withheld.map(({ id }) => id)]);
    // A skeleton is the last resort: a corrected name may be the entry that another finding misses.
    const open = before.drift.filter((drift) => drift.fix && isWanted(drift) && !tried.has(drift.id));
    const safe = open.filter(({ fix }) => fix?.kind === 'safe');
    const candidates = await Promise.all(
      (safe.length > 0 ? safe : open).map(async (drift) => ({ drift, edits: await editsOf(drift, snapshot) })),
    );
    if (candidates.length === 0) break;

    const textsWith = async (mendings: Mending[]) =>
      new Map([
        ...plan.texts,
        ...(await applyEdits(
          snapshot,
          mendings.flatMap(({ edits }) => edits),
        )),
      ]);
    const kept: Mending[] = [];
    /** Keeps them all or, if together they do harm, tries each half. */
    const admit = async (mendings: Mending[]): Promise<void> => {
      const after = await inspect(over(await textsWith([...kept, ...mendings])));
      const [added] = changesBetween([before.drift], after.drift).added;
      const [only] = mendings;
      if (!added && after.failed <= before.failed) kept.push(...mendings);
      else if (only && mendings.length === 1) {
        plan.withheld.push({
          id: only.drift.id,
          reason: added ? `it would bring ${added.id}` : 'a check could not read the result',
        });
      } else {
        await admit(mendings.slice(0, mendings.length >> 1));
        await admit(mendings.slice(mendings.length >> 1));
      }
    };
    for (const { drift, edits } of candidates)
      if (edits.length === 0) plan.withheld.push({ id: drift.id, reason: 'there is no place for it' });
    await admit(candidates.filter(({ edits }) => edits.length > 0));
    plan.texts = await textsWith(kept);
    plan.applied.push(...kept);
  }
  return plan;
}
