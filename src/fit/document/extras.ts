// The code that only goals, advice and tables that stay too wide need. The planner loads it on first use, so that the
// pane's first result does not wait for it.
export { advise } from "../advice/advise";
export { documentGoalResult, reachDocumentGoal } from "../goal/document-goal";
export { pageGoalResult, reachPageGoals } from "../goal/page-goal";
export { waysInside } from "../goal/too-wide";
