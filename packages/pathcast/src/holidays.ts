export * from "@pathcast/holidays";
