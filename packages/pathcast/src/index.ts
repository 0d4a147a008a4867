export * from "@pathcast/auto";
export * from "@pathcast/core";
export * from "@pathcast/knn";
export * from "@pathcast/loss";
export * from "@pathcast/silverkite";
export * from "@pathcast/threedx";
export * from "@pathcast/tulip";
export * from "@pathcast/tuning";
