export { loadMonitor, monitor } from "./monitor";
export type { AlertReason, Monitor, MonitorOptions, MonitorPoint, Verdict } from "./types";
