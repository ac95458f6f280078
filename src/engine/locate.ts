import type { Fix, Pointer } from '../checks/check.js';
import type { Finding, Location } from '../results/check.js';
import { inFile } from '../syntax/texinfo/node-text.js';
import { characterCount } from '../text/span.js';
import type { Identified } from './run-check.js';
import type { Snapshot } from './snapshot.js';

export async function locate(pointer: Pointer, snapshot: Snapshot): Promise<Location> {
  const { side, label } = pointer;
  const place = await inFile(snapshot, pointer.place);
  const lines = await snapshot.lines(place.path);
  const { line, column } = lines.locate(place.offset);
  const text = (lines.line(line) ?? '').trimEnd();
  const end = lines.locate(place.offset + place.length);
  const last = Math.min(end.line === line ? end.column : Number.POSITIVE_INFINITY, characterCount(text) + 1);
  return { side, path: place.path, line, column, length: Math.max(last - column, 1), text, ...(label && { label }) };
}

export const locationsOf = ({ pointers }: Identified, snapshot: Snapshot): Promise<Location[]> =>
  Promise.all(pointers.map((pointer) => locate(pointer, snapshot)));

/** Standing backlog gets no skeleton, unless someone asks for that very one. */
export const offeredFix = ({ fix, backlog, severity }: Identified): Fix | undefined =>
  backlog && severity === 'note' ? undefined : fix;

/** Whether a finding is to get its places. */
export const needsPlaces = ({ severity }: Identified, locatesNotes: boolean): boolean =>
  locatesNotes || severity !== 'note';

export async function toFinding(drift: Identified, snapshot: Snapshot, locatesNotes = true): Promise<Finding> {
  const { id, check, kind, name, severity, message, suggestion, targets, backlog, absorbs, parts } = drift;
  const fix = offeredFix(drift);
  return {
    id,
    check,
    kind,
    name,
    severity,
    message: suggestion ? `${message}; did you mean '${suggestion}'?` : message,
    ...(suggestion && { suggestion }),
    ...(targets && { targets }),
    ...(backlog && { backlog }),
    ...(absorbs?.length && { absorbs }),
    ...(parts && { parts }),
    locations: needsPlaces(drift, locatesNotes) ? (drift.locations ?? (await locationsOf(drift, snapshot))) : [],
    fix: fix ? { kind: fix.kind, action: fix.action } : null,
  };
}
