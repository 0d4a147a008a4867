export * from "@pathcast/batch";
