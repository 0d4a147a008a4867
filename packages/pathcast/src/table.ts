export * from "@pathcast/table";
