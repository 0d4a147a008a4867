// `@pathcast/hierarchy/kit`: the steps of `forecastGroups`, for packages that run the fits elsewhere.
export { arrangeNodes } from "./nodes";
export type { Job, PlanSettings } from "./plan";
export { cycleToBorrow } from "./pool/seasons";
export { keysOf, readFutureColumns, readKeys } from "./read-members";
export { GroupRun, type JobOutcome, type NodeForecast, type NodeOutcome } from "./run";
export { parseGroups } from "./structure/spec";
export { ALL, type FailedMember, type Failure, type Member, type Placed } from "./types";
