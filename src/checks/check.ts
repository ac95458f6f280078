import type { Files } from '../tasks/files.js';
import type { Place } from '../text/span.js';

export type Kind = 'missing' | 'stale' | 'mismatch';
export type Severity = 'error' | 'warning' | 'note';
export type Side = 'source' | 'manual';

/** Something that one side names. */
export interface Item {
  name: string;
  place: Place;
  /** What that side says of it, such as a prototype. */
  detail?: string | undefined;
  /** The targets whose source or section has it, if it is not general. */
  targets?: string[] | undefined;
}

export interface Pointer {
  side: Side;
  place: Place;
  /** For any pointer but the first: what stands there. */
  label?: string;
}

/** Replaces a stretch of a manual. */
export interface Edit {
  place: Place;
  text: string;
  /** Orders insertions at one place. */
  order?: number;
  /** In the fix of a finding that several targets share: those whose part it is. */
  targets?: string[];
}

export interface Fix {
  /** A `stub` only adds a skeleton, for someone to fill in. */
  kind: 'safe' | 'stub';
  /** A sentence for the ChangeLog. */
  action: string;
  /** Findings of the same check, as `kind/name`, that may show once it is made and are not its doing. */
  uncovers?: string[];
  edits(files: Files): Edit[] | Promise<Edit[]>;
}

/** A finding as a check states it. The engine adds the id, lines and columns. */
export interface Drift {
  kind: Kind;
  name: string;
  /** If absent, the usual one for the kind. */
  severity?: Severity;
  /** Holds no path or line: a mismatch whose message changes counts as a new one. */
  message: string;
  pointers: Pointer[];
  suggestion?: string | undefined;
  /** The targets or operating systems that it concerns, if not all. */
  targets?: string[];
  fix?: Fix | undefined;
  /** Set by `asBacklog`. */
  backlog?: true | undefined;
  /** Set on a finding that says that its targets could not be compared. */
  uncompared?: true;
  /** Set by `byLaterRule`. */
  isByLaterRule?: true | undefined;
  /** Findings of the same check, as `kind/name`, that have the same cause. They are not reported, or only as backlog. */
  absorbs?: string[] | undefined;
  /** For a mismatch in several things, their names. It counts as new only where it has gained one. */
  parts?: string[] | undefined;
}

export interface Outcome {
  source: Item[];
  manual: Item[];
  drift: Drift[];
}

/** A finding that is asked about. */
export type Sought = Pick<Drift, 'kind' | 'name'>;

export interface Check {
  id: string;
  /** Globs that cover every file that it may read. History skips the commits that touch none. */
  inputs: string[];
  /** Throws NotApplicable if the tree lacks the subject, and DocdriftError if it cannot be read. */
  run(files: Files): Promise<Outcome>;
  /**
   * For tracing findings through history, where `run` would read far more than they need. It gives those of them that `run`
   * would, alike in all but their places and suggestions. Any others that it gives may be wrong.
   */
  about?(files: Files, sought: Sought[]): Promise<Drift[]>;
  /** Revises its findings by what only the base of some work can show, such as a rename. */
  withBase?<T extends Drift>(drift: T[], files: Files, base: Files): Promise<T[]>;
}

export const inSource = (place: Place, label?: string): Pointer => ({ side: 'source', place, ...(label && { label }) });
export const inManual = (place: Place, label?: string): Pointer => ({ side: 'manual', place, ...(label && { label }) });
