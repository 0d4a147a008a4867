import { PathcastError } from "@pathcast/core";

/** A Redis URL, taken apart. */
export interface RedisAddress {
  /** The URL without its user and password: the only form that a message may show. */
  label: string;
  host: string;
  port: number;
  db: number;
  username?: string;
  password?: string;
  secure: boolean;
}

/** Its refusals never repeat the text, since there is no telling which part of a bad URL is the password. */
export function parseRedisUrl(text: unknown): RedisAddress {
  const refuse = (fault: string) =>
    new PathcastError(
      "INVALID_OPTION",
      `The Redis URL ${fault}. Write it as redis://host:6379, redis://user:password@host:6379/0 or, for TLS, rediss://…, and percent-encode any of % / ? # in a password.`,
    );
  if (typeof text !== "string" || !/^rediss?:\/\//i.test(text)) {
    throw refuse("does not start with redis:// or rediss://");
  }
  if (!URL.canParse(text)) throw refuse("cannot be read");
  const url = new URL(text);
  if (url.hostname === "") throw refuse("has no host");
  if (!/^\/?\d*$/.test(url.pathname) || url.search || url.hash) {
    throw refuse("has something other than a database number after its host");
  }
  const decode = (part: string) => {
    try {
      return decodeURIComponent(part) || undefined;
    } catch {
      throw refuse("has a % that starts no escape");
    }
  };
  return {
    label: `${url.protocol}//${url.host}${url.pathname}`,
    host: url.hostname.replace(/^\[|\]$/g, ""),
    port: Number(url.port || 6379),
    db: Number(url.pathname.slice(1)),
    username: decode(url.username),
    password: decode(url.password),
    secure: url.protocol === "rediss:",
  };
}

/** What went wrong, as text alone: ioredis attaches the failed command, which may be the login, to its errors. */
export function describeRedisError(error: unknown, { password }: RedisAddress): string {
  const first: unknown = error instanceof AggregateError ? error.errors[0] : error;
  const message = (first instanceof Error ? first.message : String(first)).trim().replace(/\.$/, "");
  // Redis repeats the arguments of a command that it does not know, in quotes.
  return password ? message.replaceAll(`'${password}'`, "'***'") : message;
}
