// Runs the packaged extension in code-server, VS Code's web workbench, and drives it in Chromium.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { chromium } from "playwright-core";

const { CODE_SERVER, VSIX } = process.env;
const QUIET = {
  "telemetry.telemetryLevel": "off",
  "workbench.enableExperiments": false,
  "workbench.startupEditor": "none",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "extensions.autoUpdate": false,
  "extensions.autoCheckUpdates": false,
  "chat.disableAIFeatures": true,
  "editor.minimap.enabled": false,
  "editor.quickSuggestions": { other: "off" },
  "files.autoSave": "off",
  "security.workspace.trust.startupPrompt": "never",
};

export const FOLDERS = process.env.PATH.split(delimiter);

export function which(name) {
  return FOLDERS.map((folder) => join(folder, name)).find(existsSync);
}

export async function until(condition, what, seconds = 90) {
  for (const deadline = Date.now() + seconds * 1000; Date.now() < deadline; await sleep(100)) {
    const outcome = await condition();
    if (outcome) return outcome;
  }
  throw new Error(`still waiting for ${what}`);
}

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
}

/** An environment in which the server downloads a Swedish of a few words, from that folder. */
function withTinyIndex(folder) {
  return JSON.parse(execFileSync("python3", [join(import.meta.dirname, "tiny_index.py"), folder]));
}

/** Everything lives in a scratch folder, and ends with the test. */
export async function openWorkbench(
  test,
  { files, settings = {}, path = () => FOLDERS, trusted = true, offersSwedish = false },
) {
  const scratch = mkdtempSync(join(tmpdir(), "wordmend-"));
  const project = join(scratch, "project");
  for (const [name, text] of Object.entries(files(project))) write(join(project, name), text);
  write(join(scratch, "data/User/settings.json"), JSON.stringify({ ...QUIET, ...settings }));
  execFileSync("git", ["init", "--quiet"], { cwd: project });
  // A path for the extension's Python, at which there is none until a test puts one there.
  const python = join(scratch, "python");
  const machine = join(scratch, "data/Machine/settings.json");
  write(machine, JSON.stringify({ "wordmend.pythonPath": python }));

  const folders = ["CONFIG", "CACHE", "DATA"].map((it) => [`XDG_${it}_HOME`, join(scratch, it)]);
  const inherited = offersSwedish ? withTinyIndex(join(scratch, "index")) : process.env;
  // With VSCODE_CLI, the PATH is ours and not that of a login shell.
  const env = { ...inherited, ...Object.fromEntries(folders) };
  Object.assign(env, {
    PATH: path(project).join(delimiter),
    EXTENSIONS_GALLERY: "{}",
    VSCODE_CLI: "1",
  });
  const command = [join(CODE_SERVER, "out/node/entry.js")];
  command.push("--user-data-dir", join(scratch, "data"), "--extensions-dir", join(scratch, "ext"));
  execFileSync(process.execPath, [...command, "--install-extension", VSIX], { env, stdio: "pipe" });

  command.push("--bind-addr", "127.0.0.1:0", "--auth", "none", "--disable-proxy");
  command.push(
    "--disable-telemetry",
    "--disable-update-check",
    "--disable-getting-started-override",
  );
  if (trusted) command.push("--disable-workspace-trust");
  const server = spawn(process.execPath, command, { env, detached: true });
  let output = "";
  for (const stream of [server.stdout, server.stderr]) stream.on("data", (it) => (output += it));
  const browser = await chromium.launch({
    executablePath: which("chromium"),
    args: ["--disable-background-networking", "--disable-component-update", "--disable-quic"],
  });
  test.after(async () => {
    if (process.env.LAST_SCREEN) await page.screenshot({ path: process.env.LAST_SCREEN });
    await browser.close();
    process.kill(-server.pid, "SIGKILL");
    await once(server, "exit");
    rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  });

  const [host] = await until(() => /127\.0\.0\.1:\d+/.exec(output), "code-server");
  const page = await browser.newPage({ viewport: { width: 1000, height: 560 } });
  page.setDefaultTimeout(90_000);
  await page.route(
    (url) => url.hostname !== "127.0.0.1",
    (route) => route.abort(),
  );
  const payload = [["openFile", `vscode-remote://${host}${project}/notes.md`]];
  const query = new URLSearchParams({ folder: project, payload: JSON.stringify(payload) });
  await page.goto(`http://${host}/?${query}`);

  // The editor drops a request if the text or the findings change meanwhile.
  const summon = (key, widget) =>
    until(async () => {
      await page.keyboard.press(key);
      return widget.waitFor({ timeout: 4000 }).then(
        () => true,
        () => false,
      );
    }, `an answer to ${key}`);

  const actions = page.locator(".action-widget .monaco-list-row.action");
  const workbench = {
    page,
    project,
    python,
    scratch,
    dictionary: join(scratch, "CONFIG/wordmend/words.txt"),
    squiggles: (count, within = ".editor-instance") =>
      until(
        async () => (await page.locator(`${within} .squiggly-info`).count()) === count,
        `${count} squiggles in ${within}`,
      ),
    status: (text) => page.locator("[id='wordmend.wordmend.status']", { hasText: text }).waitFor(),
    async tooltip(text, seconds) {
      const item = page.locator("[id='wordmend.wordmend.status']");
      await until(
        async () => text.test(await item.getAttribute("aria-label")),
        `a tooltip ${text}`,
        seconds,
      );
    },
    /** The user's settings for this machine. */
    configure: (more) => write(machine, JSON.stringify({ "wordmend.pythonPath": python, ...more })),
    userSettings: () => readFileSync(join(scratch, "data/User/settings.json"), "utf8"),
    /** Waits until the editor holds just these lines. */
    holds: (...lines) =>
      until(async () => {
        const shown = await page
          .locator(".editor-instance .view-line")
          .evaluateAll((all) =>
            all.sort((a, b) => a.offsetTop - b.offsetTop).map((it) => it.textContent),
          );
        return shown.join("\n").replaceAll("\u00a0", " ") === lines.join("\n");
      }, lines.join("\n")),
    shows: (text) => page.locator(".editor-instance .view-lines", { hasText: text }).waitFor(),
    click: (name) => page.getByRole("button", { name, exact: true }).click(),
    says: (text) => page.locator(".notifications-toasts").getByText(text).first().waitFor(),
    tells: (text) => page.locator(".statusbar-item", { hasText: text }).waitFor(),
    async open(name) {
      await page.keyboard.press("Control+p");
      await workbench.pick(name);
      await page.locator(".tab.active", { hasText: name }).waitFor();
    },
    /** The middle of a word on the screen, for the mouse. */
    async place(word) {
      const line = page.locator(".editor-instance .view-line", { hasText: word }).first();
      return line.evaluate((element, word) => {
        const texts = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
        let start = element.textContent.indexOf(word) + Math.floor(word.length / 2);
        while (texts.nextNode().length <= start) start -= texts.currentNode.length;
        const range = document.createRange();
        range.setStart(texts.currentNode, start);
        const { x, y, height } = range.getBoundingClientRect();
        return [x, y + height / 2];
      }, word);
    },
    async rightClick(word, ...entries) {
      await page.mouse.click(...(await workbench.place(word)), { button: "right" });
      // By key, since a menu ignores the mouse for a moment after it opens.
      for (const entry of entries) {
        const row = page
          .getByRole("menuitem")
          .filter({ has: page.getByText(entry, { exact: true }) });
        await row.waitFor();
        await until(async () => {
          if (await row.evaluate((it) => it.matches(":focus"))) return true;
          await page.keyboard.press("ArrowDown");
        }, `the entry ${entry}`);
        await page.keyboard.press("Enter");
      }
    },
    async pick(typed) {
      await page.locator(".quick-input-box input").fill(typed);
      const label = typed.replace(/^>/, "");
      await page.locator(".quick-input-list .monaco-list-row", { hasText: label }).first().click();
    },
    async run(command) {
      await page.keyboard.press("F1");
      await workbench.pick(`>${command}`);
    },
    /** Waits for a list that a command opens, so as not to type into the one before it. */
    asks: (question) => page.getByPlaceholder(question).waitFor(),
    async next(word, way = "Next") {
      await workbench.run(`wordmend: Go to ${way} Misspelling`);
      await page.getByText(`(${word.length} selected)`).waitFor();
    },
    completes: (text) =>
      summon("Control+Space", page.locator(".suggest-widget", { hasText: text })),
    async openedMenu() {
      await actions.first().waitFor();
      return (await actions.allInnerTexts()).map((it) => it.trim());
    },
    async menu() {
      await summon("Control+.", actions.first());
      return workbench.openedMenu();
    },
    async choose(title) {
      const titles = await workbench.menu();
      if (!titles.includes(title)) throw new Error(`no ${title} among ${titles}`);
      for (let row = 0; row < titles.indexOf(title); row++) await page.keyboard.press("ArrowDown");
      await page.keyboard.press("Enter");
    },
  };
  return workbench;
}
