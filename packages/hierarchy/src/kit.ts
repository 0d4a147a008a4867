// `@pathcast/hierarchy/kit`: the steps of `forecastGroups`, for packages that run the fits elsewhere.
export type { Job, PlanSettings } from "./plan";
export { keysOf, readFutureColumns, readKeys } from "./read-members";
export { GroupRun, type JobOutcome, type NodeForecast, type NodeOutcome } from "./run";
export { parseGroups } from "./structure/spec";
export { ALL, type FailedMember, type Failure, type Member } from "./types";
