import { isIP } from "node:net";
import { PathcastError } from "@pathcast/core";
import type { Redis } from "ioredis";
import { describeRedisError, type RedisAddress } from "./address";

const CONNECT_SECONDS = 5;

/**
 * Connects, or says within seconds why it cannot. From then on the client reconnects for as long as
 * it takes and holds commands meanwhile, so that a restart of Redis loses nothing.
 */
export async function connect(
  address: RedisAddress,
  onNotice?: (message: string) => void,
  signal?: AbortSignal,
): Promise<Redis> {
  const { Redis } = await import("ioredis");
  const { label, secure, ...login } = address;
  const client = new Redis({
    ...login,
    tls: secure ? { servername: isIP(login.host) ? undefined : login.host } : undefined,
    maxRetriesPerRequest: null,
    retryStrategy: (attempt) => Math.min(attempt * 100, 1000),
    disconnectTimeout: 100,
  });
  let giveUp = () => {};
  const timer = setTimeout(() => giveUp(), CONNECT_SECONDS * 1000);
  const onAbort = () => giveUp();
  signal?.addEventListener("abort", onAbort);
  try {
    await new Promise((resolve, reject) => {
      giveUp = () => reject(new Error(`no answer in ${CONNECT_SECONDS} seconds`));
      // The error listener stays, because ioredis prints any error that has none.
      client.once("ready", resolve).on("error", reject);
    });
  } catch (error) {
    client.disconnect();
    signal?.throwIfAborted();
    const reason = describeRedisError(error, address);
    throw new PathcastError(
      "REDIS_UNAVAILABLE",
      `Cannot use Redis at ${label}: ${reason}. ${adviceFor(reason)}`,
    );
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", onAbort);
  }
  reportOutages(client, label, onNotice);
  return client;
}

function adviceFor(reason: string): string {
  if (/NOAUTH|WRONGPASS/.test(reason)) return "Give the right password, as in redis://:password@host:6379.";
  if (/certificate/i.test(reason)) {
    return "For a certificate of your own, set NODE_EXTRA_CA_CERTS to the file of its authority.";
  }
  return "Check that it is running, and that the URL has its host, port and database (and rediss:// if it uses TLS).";
}

function reportOutages(client: Redis, label: string, onNotice?: (message: string) => void): void {
  client.once("reconnecting", () => {
    onNotice?.(`Lost the connection to Redis at ${label}. Trying again.`);
    client.once("ready", () => {
      onNotice?.(`Redis at ${label} is back.`);
      reportOutages(client, label, onNotice);
    });
  });
}
