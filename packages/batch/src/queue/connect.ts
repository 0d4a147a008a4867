import { isIP } from "node:net";
import { PathcastError } from "@pathcast/core";
import type { Redis } from "ioredis";
import { describeRedisError, type RedisAddress } from "./address";
import { QUEUE } from "./protocol";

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
    // The usual check needs INFO, which may be denied. Instead a command that meets a Redis still
    // loading its data is sent again (2) after reconnecting.
    enableReadyCheck: false,
    reconnectOnError: ({ message }) => (message.startsWith("LOADING") ? 2 : false),
  });
  let giveUp = () => {};
  const timer = setTimeout(() => giveUp(), CONNECT_SECONDS * 1000);
  const onAbort = () => giveUp();
  signal?.addEventListener("abort", onAbort);
  try {
    await new Promise((resolve, reject) => {
      giveUp = () => reject(new Error(`no answer in ${CONNECT_SECONDS} seconds`));
      // The error listener stays, because ioredis prints any error that has none.
      client.on("error", reject).ping().then(resolve, reject);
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
  void reportEviction(client, label, onNotice);
  return client;
}

/** How BullMQ is to use a connection. Its check of the version needs INFO, so it is left out. */
export function queueSettings(client: Redis) {
  return { connection: client, prefix: QUEUE.prefix, skipVersionCheck: true };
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
    const announceReturn = () => {
      onNotice?.(`Redis at ${label} is back.`);
      reportOutages(client, label, onNotice);
    };
    client.ping().then(announceReturn, () => {});
  });
}

async function reportEviction(
  client: Redis,
  label: string,
  onNotice?: (message: string) => void,
): Promise<void> {
  const policy = /^maxmemory_policy:(\S+)/m.exec(await client.info("memory").catch(() => ""))?.[1];
  if (policy === undefined || policy === "noeviction") return;
  onNotice?.(
    `Redis at ${label} may drop jobs when it is full. Set its maxmemory-policy to noeviction, not ${policy}.`,
  );
}
