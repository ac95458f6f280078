export { type CheckOptions, check } from './api/check.js';
export { type ExplainResult, explain, type Rule, rules } from './api/explain.js';
export { type ListedItem, type ListOptions, type ListResult, list, type Occurrence } from './api/list.js';
export type { Kind, Severity, Side } from './checks/check.js';
export {
  type CheckResult,
  type CheckStatus,
  exitStatus,
  type FailLevel,
  type Finding,
  type Location,
} from './engine/result.js';
export { DocdriftError } from './errors.js';
