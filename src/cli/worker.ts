// The start of a second thread.
import { blame } from '../history/blame.js';
import { timeline } from '../history/timeline.js';
import { firstRun } from '../session/first-run.js';
import { serve } from '../session/thread.js';
import { sweepAfterExit } from '../sweeper.js';
import { retune } from './tuning.js';

retune();
sweepAfterExit();
serve([firstRun, timeline, blame]);
