// WebKit, which is Safari's engine, for driver.js. Puppeteer cannot drive it, so this speaks
// WebDriver to Debian's WebKitWebDriver, on a screen of Xvfb.
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import net from "node:net";
import { setTimeout as sleep } from "node:timers/promises";

/** @type {Record<string, string>} As WebDriver numbers them. */
const KEYS = { Tab: "\uE004", Enter: "\uE007", Escape: "\uE00C" };
const ATTEMPTS_TO_CONNECT = 200;

/** @returns {Promise<number>} */
async function freePort() {
  const server = net.createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = /** @type {net.AddressInfo} */ (server.address());
  server.close();
  return port;
}

/** This browser would ask where to save each file, in a window that no test can reach. So they are caught. */
function watchPage() {
  const page = /** @type {any} */ (globalThis);
  Object.assign(page, { events: [], downloads: new Map(), confirm: () => true });
  addEventListener("error", ({ message }) => page.events.push(message));
  addEventListener("unhandledrejection", ({ reason }) => page.events.push(String(reason)));
  addEventListener("securitypolicyviolation", ({ blockedURI }) => page.events.push(blockedURI));
  const [blobs, { createObjectURL }] = [new Map(), URL];
  URL.createObjectURL = (blob) => {
    const url = createObjectURL(blob);
    blobs.set(url, blob);
    return url;
  };
  HTMLAnchorElement.prototype.click = function () {
    const reader = new FileReader();
    reader.onload = () => page.downloads.set(this.download, String(reader.result).split(",")[1]);
    reader.readAsDataURL(blobs.get(this.href));
  };
}

/** @typedef {(path: string, body?: object, method?: string) => Promise<any>} Send */

/** @type {(send: Send, close: () => Promise<void>) => import("./driver.js").Tab} */
const tabOf = (send, close) => {
  /** @type {import("./driver.js").Tab["evaluate"]} */
  const evaluate = (code, ...args) =>
    send("/execute/sync", {
      script: typeof code === "string" ? code : `return (${code})(...arguments)`,
      args,
    });
  /** @type {(selector: string) => Promise<string>} */
  const element = async (value) =>
    `/element/${Object.values(await send("/element", { using: "css selector", value }))[0]}`;
  /** @type {(keys: string[]) => Promise<unknown>} */
  const strike = (keys) =>
    send("/actions", {
      actions: [
        {
          type: "key",
          id: "keys",
          actions: keys.flatMap((value) => ["keyDown", "keyUp"].map((type) => ({ type, value }))),
        },
      ],
    });
  /** @type {() => Promise<number[]>} */
  const size = () => evaluate(() => [innerWidth, innerHeight]);
  return {
    async goto(url) {
      await send("/url", { url });
      await evaluate(watchPage);
    },
    evaluate,
    click: async (selector) => send(`${await element(selector)}/click`, {}),
    upload: async (selector, paths) =>
      send(`${await element(selector)}/value`, { text: paths.join("\n") }),
    press: (key) => strike([KEYS[key] ?? key]),
    type: (text) => strike([...text]),
    async resize(width, height) {
      const [frame, inner] = [await send("/window/rect"), await size()];
      await send("/window/rect", {
        width: width + frame.width - inner[0],
        height: height + frame.height - inner[1],
      });
      await sleep(200);
    },
    screenshot: async (file) => fs.writeFileSync(file, await send("/screenshot"), "base64"),
    async takeDownload(name) {
      const take = (/** @type {string} */ name) => {
        const { downloads } = /** @type {any} */ (globalThis);
        return [downloads.get(name), downloads.delete(name)][0];
      };
      const content = await evaluate(take, name);
      return content ? Buffer.from(content, "base64") : undefined;
    },
    takeEvents: () => evaluate(() => Reflect.get(globalThis, "events").splice(0)),
    // Xvfb has no window manager to give a window the focus.
    front: () => evaluate(() => void dispatchEvent(new Event("focus"))),
    close,
  };
};

/** @type {(patience: number) => Promise<import("./driver.js").Browser>} */
export const launchWebKit = async (patience) => {
  const port = await freePort();
  const driver = spawn(
    "xvfb-run",
    [
      "--auto-servernum",
      "--server-args=-screen 0 1600x1100x24",
      "WebKitWebDriver",
      `--port=${port}`,
    ],
    {
      stdio: "ignore",
      detached: true,
      env: { ...process.env, LANG: "C.UTF-8" },
    },
  );
  const stop = () =>
    driver.pid && driver.exitCode === null && !driver.signalCode && process.kill(-driver.pid);
  process.on("exit", stop);
  /** @type {Send} */
  const request = async (path, body, method = body ? "POST" : "GET") => {
    const { value } = await (
      await fetch(`http://127.0.0.1:${port}${path}`, {
        method,
        body: JSON.stringify(body),
        signal: AbortSignal.timeout(patience),
      })
    ).json();
    if (value?.error) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  };
  for (
    let attempt = 0;
    attempt < ATTEMPTS_TO_CONNECT && !(await request("/status").catch(() => false));
    attempt++
  )
    await sleep(100);
  const capabilities = {
    alwaysMatch: { unhandledPromptBehavior: "accept", timeouts: { script: patience } },
  };
  const session = `/session/${(await request("/session", { capabilities })).sessionId}`;
  let current = await request(`${session}/window`);
  // A new window takes seconds to start, so the first is kept from test to test.
  const spare = [current];
  /** @type {(handle: string) => Send} */
  const sendTo = (handle) => async (path, body, method) => {
    if (current !== handle) await request(`${session}/window`, { handle: (current = handle) });
    return request(session + path, body, method);
  };
  return {
    pid: driver.pid,
    async newTab() {
      const first = spare.pop();
      const send = sendTo(
        first ?? (await request(`${session}/window/new`, { type: "window" })).handle,
      );
      return tabOf(send, async () => {
        await (first ? send("/url", { url: "about:blank" }) : send("/window", undefined, "DELETE"));
        if (first) spare.push(first);
      });
    },
    close: () => request(session, undefined, "DELETE").finally(stop),
  };
};
