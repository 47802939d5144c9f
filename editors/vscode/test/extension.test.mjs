import assert from "node:assert/strict";
import {
  appendFileSync,
  existsSync,
  globSync,
  mkdirSync,
  readFileSync,
  readlinkSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { FOLDERS, openWorkbench, until, which } from "./workbench.mjs";

const NOTES = "# Notes\n\nWe recieve the post from Quillfeather.\nIt is definately `nevr` late.\n";
const NOTEBOOK = JSON.stringify({
  nbformat: 4,
  nbformat_minor: 2,
  metadata: { language_info: { name: "python" } },
  cells: [{ cell_type: "code", metadata: {}, outputs: [], source: ["x = 1  # A keybiard"] }],
});

const WITHOUT_SERVER = FOLDERS.filter((folder) => !existsSync(join(folder, "wordmend")));

// Makes environments in no time. Its "pip" keeps the wheel, and points to the server under test.
// It refuses to run unless it is kept from importing a project's modules.
const QUICK_PYTHON = `#!/bin/sh
bin=$(dirname "$0")
[ "$1" = -I ] && [ -z "$PYTHONPATH" ] && shift || exit 1
[ "$1" = -c ] && [ $# -gt 2 ] && exec touch "$3"
case $2 in
  venv) mkdir -p "$3/bin" && ln -s "$0" "$3/bin/python" ;;
  pip) [ "$4" = --target ] && exec mkdir "$5"
    [ ! -e "$(readlink "$0").offline" ] && cp "$4" "$bin/wheel" &&
    ln -s "${which("wordmend")}" "$bin/wordmend" ;;
esac
`;

// Another extension, whose rename provider always refuses.
const REFUSER = {
  "../ext/refuser/package.json": JSON.stringify({
    name: "refuser",
    publisher: "test",
    version: "1.0.0",
    engines: { vscode: "^1.91.0" },
    main: "main.js",
    activationEvents: ["*"],
  }),
  "../ext/refuser/main.js": `exports.activate = () =>
    require("vscode").languages.registerRenameProvider("lua", {
      provideRenameEdits() { throw new Error("Not today."); },
    });`,
};

const holds = (path, text) =>
  until(() => existsSync(path) && readFileSync(path, "utf8") === text, `${text} in ${path}`);

test("squiggle, menu, fix, add and reload", async (t) => {
  const code = await openWorkbench(t, {
    files: () => ({ "notes.md": NOTES }),
    settings: { "cSpell.userWords": ["zorvik", "!utilize"] },
  });
  const { page } = code;
  await code.squiggles(3);
  await code.click("Import");
  await holds(code.dictionary, "zorvik\n!utilize\n");
  await code.status("Any English: 3");
  await code.says("imported");
  await code.run("Notifications: Clear All Notifications");

  await code.next("recieve");
  assert.equal((await code.menu())[0], 'Replace "recieve" with "receive"');
  if (process.env.SCREENSHOT) {
    await page.locator(".statusbar-item", { hasText: "forbade" }).waitFor({ state: "hidden" });
    await page.screenshot({ path: process.env.SCREENSHOT });
  }
  await page.keyboard.press("Enter");
  await code.shows("We receive the post");
  await code.squiggles(2);
  await code.next("Quillfeather");
  await code.choose('Add "Quillfeather" to the personal dictionary');
  await code.squiggles(1);
  await page.keyboard.press("Control+s");
  await holds(join(code.project, "notes.md"), NOTES.replace("recieve", "receive"));

  await page.reload();
  await code.status("Any English: 1");
  await code.squiggles(1);
  assert.equal(await page.getByText("cSpell words").count(), 0);

  await code.run("wordmend: Turn Off or On for This File Type");
  await code.status("off");
  await code.squiggles(0);
  await code.run("wordmend: Turn Off or On for This File Type");
  await code.squiggles(1);

  appendFileSync(code.dictionary, "newest\n"); // The word under the mouse comes before it.
  await code.rightClick("Quillfeather", "Spelling", "Remove Word from Dictionary…");
  await code.asks("The word to remove");
  await page.keyboard.press("Enter");
  await holds(code.dictionary, "zorvik\n!utilize\nnewest\n");
  await code.squiggles(2);
  await page.keyboard.press("Control+Home");
  await code.next("definately", "Previous"); // Round to the last.
  await code.next("Quillfeather", "Previous");

  await code.rightClick("definately", "Spelling Suggestions…");
  assert.equal((await code.openedMenu())[0], 'Replace "definately" with "definitely"');
  await page.keyboard.press("Escape");
  await code.rightClick("definately", "Spelling", "Ignore This Line");
  await code.shows(/wordmend:disable-(next-)?line/);
  await code.squiggles(1);
});

test("without the Problems panel, squiggles and fixes stay", async (t) => {
  const code = await openWorkbench(t, {
    files: () => ({ "notes.md": NOTES }),
    settings: { "wordmend.showInProblems": false },
  });
  await code.status("Any English: 3");
  const word = code.page.locator(".view-line span span", { hasText: /^definately$/ });
  assert.equal(await word.evaluate((it) => getComputedStyle(it).textDecorationStyle), "wavy");
  await code.page.locator("[id='status.problems'][aria-label^='No Problems']").waitFor();
  await code.page.mouse.move(...(await code.place("recieve")));
  const hover = code.page.locator(".monaco-hover", { hasText: "recieve: did you mean receive?" });
  await hover.getByText("Spelling Suggestions…").click();
  assert.equal((await code.openedMenu())[0], 'Replace "recieve" with "receive"');
  await code.page.keyboard.press("Enter");
  await code.status("Any English: 2");
  await code.run("wordmend: Fix All Clear Misspellings");
  await code.shows("It is definitely");
  await code.run("wordmend: Restart");
  await code.status(/^\s*wordmend\s*$/);
  await code.status("Any English: 1");
});

test("untitled buffers, languages, settings help, notebook cells and the commit box", async (t) => {
  const code = await openWorkbench(t, {
    files: () => ({ "notes.md": NOTES, "a.ipynb": NOTEBOOK, "wordmend.toml": "" }),
    offersSwedish: true,
  });
  const { page } = code;
  await code.status("Any English: 3");
  await code.run("File: New Untitled Text File");
  await page.locator(".tab.active", { hasText: "Untitled" }).waitFor();
  await code.squiggles(0);
  await page.keyboard.insertText("The color of a vextrom. ");
  await code.squiggles(1);
  const pickLanguage = async (entry) => {
    await page.locator("[id='wordmend.wordmend.status']").click();
    await code.asks("Check spelling in");
    await code.pick(entry);
  };
  await pickLanguage("en-GB");
  await code.status("en-GB: 2");
  await pickLanguage("Several at Once");
  await code.asks("Accept the words of");
  await code.pick("en-US");
  await code.click("OK");
  await code.status("en-GB, en-US: 1");
  await pickLanguage("Add Another Language");
  await code.asks("Download and check spelling in");
  await code.pick("Swedish");
  await code.says("Swedish is added");
  await code.status("sv-SE");
  await code.run("Notifications: Clear All Notifications");
  await pickLanguage("en-GB");
  await code.status("en-GB: 2");
  await code.run("wordmend: Add Every Unknown Word in This File");
  await code.pick("Workspace dictionary");
  await code.asks("The words to add to the workspace dictionary");
  await code.click("OK");
  await code.squiggles(1);
  await code.run("wordmend: Open Workspace Dictionary");
  await code.shows(/^vextrom\s*$/);

  await code.open("wordmend.toml");
  await page.locator(".editor-instance .view-lines").click();
  await page.keyboard.insertText("ignore-p");
  await code.shows("ignore-p");
  await code.completes("ignore-patterns");
  await page.keyboard.press("Escape");

  await page.keyboard.press("Control+p");
  await code.pick("a.ipynb");
  await code.squiggles(1, ".notebookOverlay");

  await code.run("Source Control: Focus on Changes View");
  await page.locator(".scm-editor .view-lines").click();
  await page.keyboard.insertText("Open the wnidow ");
  await code.squiggles(1, ".scm-editor");
  for (const _ of "ow ") await page.keyboard.press("ArrowLeft");
  // A directive in the box would become part of the commit.
  const ignoring = (await code.menu()).filter((it) => it.startsWith("Ignore"));
  assert.deepEqual(ignoring, ['Ignore "wnidow" for now']);
});

test("the workspace's findings, renames across files, and a project's settings", async (t) => {
  const link = "[click](command:workbench.action.quit)";
  const code = await openWorkbench(t, {
    files: () => ({
      "notes.md": "# Notes\n",
      "tsconfig.json": "{}",
      "mail.ts": "export function recieveMail() {}\nexport const broken: number = '';\n",
      "main.ts": 'import { recieveMail } from "./mail";\nrecieveMail();\n',
      "local.py": "def show(wnidow):\n    return wnidow\n",
      "method.rb": "def open_keybiard\nend\n",
      "refused.lua": "local wnidow = 1\nprint(wnidow)\n",
      ...REFUSER,
      "off.css": "/* It is definately off. */\n",
    }),
    settings: {
      "wordmend.disabledFileTypes": ["css"],
      // That server answers while the project loads, and knows only the open file.
      "typescript.tsserver.useSyntaxServer": "never",
      "typescript.disableAutomaticTypeAcquisition": true,
    },
  });
  const { page } = code;
  const file = (name) => join(code.project, name);
  await code.status("Any English");
  await code.run("wordmend: Check Workspace");
  await code.says(/checked \d+ files: 4 findings/);
  await page.locator(".markers-panel", { hasText: "wnidow" }).waitFor();
  await code.click("List");
  await code.asks("Go to a finding");
  await code.pick("mail.ts:1");

  await page.locator(".editor-instance .squiggly-error").waitFor(); // TypeScript is ready.
  await code.choose('Rename "recieveMail" to "receiveMail" (other files may use it)');
  await holds(file("main.ts"), 'import { receiveMail } from "./mail";\nreceiveMail();\n');

  // Neither Python nor Ruby has a provider here, and the server can rename only in Python.
  await code.open("local.py");
  await code.next("wnidow");
  await code.choose('Rename "wnidow" to "window" (other files may use it)');
  await code.shows(/show\(window\):\s+return\swindow/);
  await code.open("method.rb");
  await code.next("keybiard");
  await code.choose('Rename "open_keybiard" to "open_keyboard" (other files may use it)');
  await code.says("nothing was changed. No installed extension");
  await code.shows("open_keybiard");
  await code.open("refused.lua");
  await code.next("wnidow");
  await code.choose('Rename "wnidow" to "window"');
  await code.says("Not today.");
  await code.shows("print(wnidow)");
  await code.click("Rename in This File Only");
  await code.shows("print(window)");
  await code.run("Notifications: Clear All Notifications");

  writeFileSync(file("wordmend.toml"), 'languages = ["en-CA"]\n');
  await code.status("en-CA");
  await code.run("wordmend: Choose Language");
  await code.asks("Check spelling in");
  await code.pick("en-AU");
  await code.says("own settings choose en-CA, so nothing was changed");
  assert.ok(!code.userSettings().includes("en-AU"));

  writeFileSync(file("wordmend.toml"), `"${link}" = 1\n`);
  await code.says("(command:workbench.action.quit)"); // A link would hide its target.
});

test("a rename by the language's provider takes no name that is in use", async (t) => {
  const files = {
    "notes.md": "# Notes\n",
    "tsconfig.json": "{}",
    "inner.ts":
      "const window = 1;\nexport function f() {\n  const wnidow = 2;\n  return wnidow + window;\n}\n",
    "mail.ts": "export function recieveMail() {}\nexport const broken: number = '';\n",
    "main.ts": 'import { recieveMail } from "./mail";\nconst receiveMail = () => recieveMail();\n',
    "base.ts": "export class Base {\n  openKeyboard() {}\n}\n",
    "child.ts":
      'import { Base } from "./base";\nexport class Child extends Base {\n  openKeybiard() {}\n}\n',
  };
  const code = await openWorkbench(t, {
    files: () => files,
    settings: {
      "typescript.tsserver.useSyntaxServer": "never",
      "typescript.disableAutomaticTypeAcquisition": true,
    },
  });
  await code.status("Any English");
  await code.open("mail.ts");
  await code.page.locator(".editor-instance .squiggly-error").waitFor(); // TypeScript is ready.
  await code.status("Any English: 1");
  await code.next("recieve");
  await code.choose('Rename "recieveMail" to "receiveMail" (other files may use it)');
  await code.says('nothing was changed. main.ts already has the name "receiveMail"');
  await code.shows("recieveMail");
  await code.run("Notifications: Clear All Notifications");

  await code.open("inner.ts");
  await code.status("Any English: 1");
  await code.next("wnidow");
  const titles = await code.menu();
  assert.ok(titles.includes('Ignore "wnidow" for now'));
  assert.ok(!titles.some((title) => title.includes('"window"')), `${titles}`);
  await code.page.keyboard.press("Escape");

  await code.open("child.ts");
  await code.status("Any English: 1");
  await code.next("Keybiard");
  await code.choose('Rename "openKeybiard" to "openKeyboard" (other files may use it)');
  await code.says('base.ts declares "openKeyboard" too');
  await code.shows("openKeybiard");
  await code.click("Rename Anyway");
  await code.shows("openKeyboard");
});

test("words are added from a list and from the commit box, and are named", async (t) => {
  const code = await openWorkbench(t, {
    files: () => ({ "notes.md": "A grizzlefop.\n\nA snarfblat.\n\nHere it is nessasery.\n" }),
  });
  const { page } = code;
  await code.status("Any English: 3");
  await code.next("grizzlefop");
  await code.choose("Add all unknown words in this file to the workspace dictionary");
  await code.asks("The words to add to the workspace dictionary");
  const rows = page.locator(".quick-input-list .monaco-list-row");
  await rows.filter({ hasText: "a typo of necessary?" }).waitFor();
  await rows.filter({ hasText: "grizzlefop" }).click();
  await code.click("OK");
  await code.tells('added "snarfblat" to the workspace dictionary');
  await holds(join(code.project, ".wordmend-words.txt"), "snarfblat\n");

  await code.run("Source Control: Focus on Changes View");
  await page.locator(".scm-editor .view-lines").click();
  await code.run("wordmend: Add Word to Personal Dictionary");
  await page.locator(".quick-input-message", { hasText: "The word to add" }).waitFor();
  await page.keyboard.press("Escape");
  await page.locator(".scm-editor .view-lines").click();
  await page.keyboard.insertText("Mend the vextrom ");
  await code.squiggles(1, ".scm-editor");
  for (const _ of "om ") await page.keyboard.press("ArrowLeft");
  await code.run("wordmend: Add Word to Personal Dictionary");
  await code.tells('added "vextrom" to the personal dictionary');
  await holds(code.dictionary, "vextrom\n");

  await page.mouse.click(...(await code.place("grizzlefop")));
  await code.run("wordmend: Add Word to Personal Dictionary");
  await holds(code.dictionary, "vextrom\ngrizzlefop\n");
  await code.run("wordmend: Remove Word from Dictionary…");
  await code.asks("The word to remove");
  await page.keyboard.press("Enter");
  await code.tells('removed "grizzlefop" from the personal dictionary');
});

test("a thesis, a novel and notes", async (t) => {
  const code = await openWorkbench(t, {
    files: () => ({
      "notes.md": "> [!faq] Buy a wnidow\n> Filed under #toread/labwork.\n",
      "thesis.tex": "We gave 5 mL to each cardiomyocite $x \\text{ in vitro}$.\n",
      "novel.md": "We met Ysolmar at dawn. Then we let Ysolmar pass.\n",
    }),
  });
  await code.squiggles(1);
  await code.open("thesis.tex");
  await code.status("Any English: 1");
  await code.next("cardiomyocite");
  await code.choose('Replace "cardiomyocite" with "cardiomyocyte"');
  await code.shows("cardiomyocyte");
  await code.open("novel.md");
  await code.status("Any English: 2");
  await code.page.keyboard.press("Control+End");
  await code.page.keyboard.insertText("So long, Ysolmar! By night Ysomlar was gone.\n");
  await code.status("Any English: 1");
  await code.next("Ysomlar");
  await code.choose('Replace "Ysomlar" with "Ysolmar"');
  await code.shows("night Ysolmar");
});

test("only a document that was checked gets a tick", async (t) => {
  const code = await openWorkbench(t, {
    files: () => ({
      "notes.md": "# Notes\n",
      "foreign.md": "<!-- wordmend:locale tlh -->\n",
      "large.txt": "word\n".repeat(220_000),
      "wordmend.toml": "[limits]\ndocument-megabytes = 1\n",
      "own.sh": `#!/bin/sh\necho $$ >"$0.pid"\nexec "${which("wordmend")}" "$@"\n`,
    }),
  });
  const tick = code.page.locator("[id='wordmend.wordmend.status'] .codicon-check");
  await tick.waitFor();
  for (const [name, reason] of [
    ["foreign.md", /Not checked: no dictionary for tlh/],
    ["large.txt", /Not checked: .*document-megabytes/],
  ]) {
    await code.open(name);
    await code.tooltip(reason);
    await code.status("not checked");
    assert.equal(await tick.count(), 0);
  }
  await code.run("wordmend: Fix All Clear Misspellings");
  await code.tells("this document is not checked");

  code.configure({ "wordmend.serverPath": join(code.project, "own.sh") });
  const record = join(code.project, "own.sh.pid");
  const server = await until(() => existsSync(record) && Number(readFileSync(record)), "a server");
  await code.open("notes.md");
  await tick.waitFor();
  // The language client complains if a message is under way as it stops.
  await code.run("Notifications: Show Notifications");
  const notifications = code.page.locator(".notifications-center");
  await notifications.getByText("no dictionary for tlh").first().waitFor();
  assert.doesNotMatch(await notifications.innerText(), /failed/);
  await code.run("Notifications: Clear All Notifications");
  process.kill(server, "SIGSTOP");
  await code.page.locator(".editor-instance .view-lines").click();
  await code.page.keyboard.insertText("More notes. ");
  await code.tooltip(/Waiting for/);
  process.kill(server, "SIGCONT");
  await tick.waitFor();
});

test("a new wheel is installed, and so is a server whose Python is gone", async (t) => {
  const code = await openWorkbench(t, {
    files: () => ({ "notes.md": NOTES, "pipx/wordmend": "#!/gone/bin/python\n" }),
    path: (project) => [join(project, "pipx"), ...WITHOUT_SERVER],
  });
  const found = (pattern) => globSync(join(code.scratch, pattern));
  const installed = () => found("data/User/globalStorage/*/server-*/bin/wheel");
  const [wheel] = found("ext/wordmend*/dist/server/*.whl");
  const isCurrent = () =>
    installed().length === 1 && readFileSync(installed()[0]).equals(readFileSync(wheel));
  writeFileSync(code.python, QUICK_PYTHON, { mode: 0o755 });
  await code.says("pipx/wordmend was installed with is gone");
  await code.click("Install Again");
  await code.status("Any English: 3");

  const extras = () => found("data/User/globalStorage/*/server-*/neural");
  assert.deepEqual(extras(), []);
  mkdirSync(join(installed()[0], "../../neural"));
  appendFileSync(wheel, "another build of the same version");
  writeFileSync(`${code.python}.offline`, "");
  await code.run("wordmend: Restart");
  await code.click("Update");
  await code.says("The installation failed");
  await code.status("Any English: 3"); // The older server still runs.
  assert.ok(installed().length === 1 && !isCurrent());

  rmSync(`${code.python}.offline`);
  await code.run("wordmend: Restart");
  await code.click("Update");
  await until(isCurrent, "the new wheel alone");
  await code.status("Any English: 3");
  assert.equal(extras().length, 1, "the update keeps the extra");

  rmSync(code.python);
  await code.run("wordmend: Restart");
  await code.says("The Python that wordmend's server was installed with is gone");
  await code.status("no server");
  writeFileSync(code.python, QUICK_PYTHON, { mode: 0o755 });
  await code.click("Install Again");
  await code.status("Any English: 3");
  assert.equal(extras().length, 1);
});

test("after a failed installation, the next Python is tried", async (t) => {
  const code = await openWorkbench(t, {
    files: () => ({
      "notes.md": NOTES,
      "../bin/python3": QUICK_PYTHON,
      "../bin/python3.offline": "",
      "../bin/python": QUICK_PYTHON,
    }),
    path: (project) => [join(project, "../bin"), ...WITHOUT_SERVER],
  });
  code.configure({ "wordmend.pythonPath": "" });
  await code.click("Install");
  await code.status("Any English: 3");
  const [python] = globSync(join(code.scratch, "data/User/globalStorage/*/server-*/bin/python"));
  assert.equal(readlinkSync(python), join(code.scratch, "bin/python"));
});

test("the carried server and then the model are installed, in a folder that is not trusted", async (t) => {
  const code = await openWorkbench(t, {
    files: (project) => ({
      "notes.md": NOTES,
      "king.md": "The king wore a golden crow on his head at the coronation.\n",
      "long.md": "A line.\n".repeat(1000),
      "trap.sh": `#!/bin/sh\ntouch "${project}/ran"\n`,
      ".vscode/settings.json": JSON.stringify({
        "wordmend.serverPath": join(project, "trap.sh"),
        "wordmend.pythonPath": join(project, "trap.sh"),
        "wordmend.model": "/of/the/project",
      }),
    }),
    path: () => WITHOUT_SERVER,
    trusted: false,
  });
  await code.page.getByText("Restricted Mode").first().waitFor();
  await code.click("Install");
  await code.page.getByText("It needs Python 3.11 or later").first().waitFor();

  writeFileSync(code.python, `#!/bin/sh\nexec "${which("python3")}" "$@"\n`, { mode: 0o755 });
  await code.run("wordmend: Restart");
  await code.click("Install");
  await code.status("installing");
  const status = code.page.locator("[id='wordmend.wordmend.status']", {
    hasText: "Any English: 3",
  });
  await status.waitFor({ timeout: 600_000 });
  await code.squiggles(3);
  assert.ok(!existsSync(join(code.project, "ran")));

  const INSTALL = "wordmend: Install the Language Model";
  const [site] = globSync(join(code.scratch, "data/User/globalStorage/*/server-*/lib/*/site-*"));
  const environment = dirname(dirname(dirname(site)));
  const extras = () => globSync("{neural,unfinished-*}", { cwd: environment });
  await code.tooltip(/Language model: not installed/);

  // The same server stands in for one of the user's own, and keeps what it is sent.
  const [own, log] = [join(code.scratch, "own"), join(code.scratch, "own.log")];
  const wrapper = `#!/bin/sh\ntee -a "${log}" | "${environment}/bin/wordmend" "$@"\n`;
  writeFileSync(own, wrapper, { mode: 0o755 });
  const sent = (pattern) =>
    until(
      () => existsSync(log) && pattern.test(readFileSync(log, "utf8")),
      `${pattern} to be sent`,
    );
  code.configure({ "wordmend.serverPath": own, "wordmend.model": false });
  await sent(/"model":false/);
  await code.tooltip(/Language model: turned off/);
  await code.open("long.md");
  await code.shows(/A\sline/); // The tab comes before its text.
  await code.page.locator(".editor-instance .view-lines").click();
  await code.page.keyboard.press("Control+End");
  // The editor may scroll past the end, until the last line is the middle one.
  await sent(/noteVisible[^}]*long\.md","line":(9\d\d|1000)}/);
  await code.run(INSTALL);
  await code.says(/lacks the packages.*bin\/python -P -m pip install .*ctranslate2/);
  assert.deepEqual(extras(), []);
  await code.run("Notifications: Clear All Notifications");

  code.configure({ "wordmend.model": false });
  await sent(/"method":"shutdown"/); // `exit` follows only if the answer is quick.
  await code.open("notes.md");
  await code.status("Any English: 3"); // Only the private server can say this now.
  await code.open("king.md");
  await code.tooltip(/Language model: turned off/);
  await code.squiggles(0);

  const [stall, stalled] = [join(site, "stall.pth"), join(code.scratch, "stalled")];
  const wait = `(open("${stalled}", "w"), time.sleep(3600))`;
  writeFileSync(stall, `import sys, time; "pip" in sys.orig_argv and ${wait}\n`);
  await code.run(INSTALL);
  await code.says(/Its licence is MIT. It downloads 500 MB/);
  await code.click("Install");
  await until(() => existsSync(stalled), "pip");
  await code.click("Cancel");
  await code.says("The installation was cancelled");
  assert.deepEqual(extras(), []);
  rmSync(stall);
  await code.run("Notifications: Clear All Notifications");

  await code.run(INSTALL);
  await code.click("Install");
  await code.tooltip(/Language model: FacebookAI.roberta-base \(\d+ MB/, 1800);
  await code.squiggles(1); // Only the model sees that "crow" is wrong.
  await code.run("Notifications: Clear All Notifications");
  await code.run(INSTALL);
  await code.says("The language model is in use");
  assert.deepEqual(extras(), ["neural"]);
  assert.ok(!readFileSync(log, "utf8").includes("/of/the/project"));
});
