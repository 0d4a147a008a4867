export * from "@pathcast/async";
