import type { FoundBaseline } from '../baseline/apply.js';
import type { Check } from '../checks/check.js';
import type { Targets } from '../results/targets.js';
import type { Subject } from '../session/session.js';
import type { Previous } from './previous.js';

/** What a report is made from. */
export interface Ingredients {
  checks: Check[];
  targets: Targets;
  subject: Subject;
  since: string | undefined;
  previous: Previous | undefined;
  baseline: FoundBaseline | undefined;
  /** False spares the searches for old findings, and the trend. */
  history: boolean;
}

/** What the commits of the findings and the trend are found from. `commit` is the subject's, if that is a revision. */
export type HistoryIngredients = Pick<Ingredients, 'checks' | 'targets' | 'previous' | 'history'> & {
  commit: string | undefined;
};
