export * from "@pathcast/plot";
