export * from "@pathcast/auto";
export * from "@pathcast/autoregression";
export * from "@pathcast/core";
export * from "@pathcast/hierarchy";
export * from "@pathcast/knn";
export * from "@pathcast/loss";
export * from "@pathcast/monitor";
export * from "@pathcast/neural";
export * from "@pathcast/silverkite";
export * from "@pathcast/structural";
export * from "@pathcast/table";
// It takes all that the one of @pathcast/auto does, and rows too.
export { backtest } from "@pathcast/table";
export * from "@pathcast/threedx";
export * from "@pathcast/tulip";
export * from "@pathcast/tuning";
