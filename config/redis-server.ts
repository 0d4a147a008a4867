// A Redis of one's own, for tests and benchmarks.
import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";

export interface RedisServer {
  /** With the password, if there is one. */
  url: string;
  port: number;
  /** Runs one command and gives the lines of its reply. Not for a server with `tls`. */
  command(...words: string[]): string[];
  /** Kills the server, as a crash would, and keeps its files. */
  kill(): Promise<void>;
  /** Starts it again, on the same port and files, with any further settings. */
  restart(more?: Record<string, string | number>): Promise<void>;
  /** Kills it and deletes its files. */
  close(): Promise<void>;
}

export interface RedisSettings {
  password?: string;
  /** Whether every write goes to an append-only file. */
  persistent?: boolean;
  /** The files of a certificate and its key. The server then speaks only TLS. */
  tls?: { certificate: string; key: string };
}

/** A port of the loopback interface that nothing listens on. */
export async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** Starts `redis-server` on a free port of the loopback interface. */
export async function startRedis({ password, persistent, tls }: RedisSettings = {}): Promise<RedisServer> {
  const port = await freePort();
  const folder = mkdtempSync(join(tmpdir(), "pathcast-redis-"));
  const settings = {
    bind: "127.0.0.1",
    port: tls ? 0 : port,
    dir: folder,
    save: "",
    appendonly: persistent ? "yes" : "no",
    ...(password && { requirepass: password }),
    ...(tls && {
      "tls-port": port,
      "tls-cert-file": tls.certificate,
      "tls-key-file": tls.key,
      "tls-auth-clients": "no",
    }),
  };
  let child: ChildProcess;

  function restart(more = {}): Promise<void> {
    const flags = Object.entries({ ...settings, ...more }).flatMap(([name, value]) => [
      `--${name}`,
      String(value),
    ]);
    child = spawn("redis-server", flags, { stdio: ["ignore", "pipe", "inherit"] });
    return new Promise((resolve, reject) => {
      let log = "";
      child.stdout?.on("data", (text) => {
        log += text;
        if (log.includes("Ready to accept connections")) resolve();
      });
      child.on("error", reject).on("exit", () => reject(new Error(`redis-server did not start:\n${log}`)));
    });
  }

  async function kill(): Promise<void> {
    if (child.kill("SIGKILL")) await once(child, "exit");
  }

  await restart();
  const login = password ? `:${encodeURIComponent(password)}@` : "";
  return {
    url: `${tls ? "rediss" : "redis"}://${login}127.0.0.1:${port}`,
    port,
    command(...words) {
      const env = { ...process.env, REDISCLI_AUTH: password };
      const reply = execFileSync("redis-cli", ["-h", "127.0.0.1", "-p", String(port), ...words], { env });
      return String(reply).split(/\r?\n/).filter(Boolean);
    },
    kill,
    restart,
    async close() {
      await kill();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
