export * from "@pathcast/io";
