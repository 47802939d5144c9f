import assert from "node:assert/strict";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { FOLDERS, openWorkbench, until, which } from "./workbench.mjs";

const NOTES = "# Notes\n\nWe recieve the post from Quillfeather.\nIt is definately `nevr` late.\n";
const NOTEBOOK = JSON.stringify({
  nbformat: 4,
  nbformat_minor: 2,
  metadata: { language_info: { name: "python" } },
  cells: [{ cell_type: "code", metadata: {}, outputs: [], source: ["x = 1  # A keybiard"] }],
});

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
  await code.status("en-US: 3");

  await code.next("recieve");
  assert.equal((await code.menu())[0], 'Replace with "receive"');
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });
  await page.keyboard.press("Enter");
  await code.shows("We receive the post");
  await code.squiggles(2);
  await code.next("Quillfeather");
  await code.choose('Add "Quillfeather" to the personal dictionary');
  await code.squiggles(1);
  await page.keyboard.press("Control+s");
  await holds(join(code.project, "notes.md"), NOTES.replace("recieve", "receive"));

  await page.reload();
  await code.status("en-US: 1");
  await code.squiggles(1);
  assert.equal(await page.getByText("cSpell words").count(), 0);

  await code.run("wordmend: Turn Off or On for This File Type");
  await code.status("off");
  await code.squiggles(0);
  await code.run("wordmend: Turn Off or On for This File Type");
  await code.squiggles(1);
});

test("without the Problems panel, squiggles and fixes stay", async (t) => {
  const code = await openWorkbench(t, {
    files: () => ({ "notes.md": NOTES }),
    settings: { "wordmend.showInProblems": false },
  });
  await code.status("en-US: 3");
  const word = code.page.locator(".view-line span span", { hasText: /^definately$/ });
  assert.equal(await word.evaluate((it) => getComputedStyle(it).textDecorationStyle), "wavy");
  await code.page.locator("[id='status.problems'][aria-label^='No Problems']").waitFor();
  await code.next("recieve");
  await code.choose('Replace with "receive"');
  await code.status("en-US: 2");
  await code.run("wordmend: Fix All Clear Misspellings");
  await code.shows("It is definitely");
  await code.run("wordmend: Restart");
  await code.status(/^\s*wordmend\s*$/);
  await code.status("en-US: 1");
});

test("untitled buffers, settings help, notebook cells and the commit box", async (t) => {
  const code = await openWorkbench(t, {
    files: () => ({ "notes.md": NOTES, "a.ipynb": NOTEBOOK, "wordmend.toml": "" }),
  });
  const { page } = code;
  await code.status("en-US: 3");
  await code.run("File: New Untitled Text File");
  await page.locator(".tab.active", { hasText: "Untitled" }).waitFor();
  await code.squiggles(0);
  await page.keyboard.insertText("The color of a vextrom. ");
  await code.squiggles(1);
  await code.run("wordmend: Choose Language");
  await code.pick("en-GB");
  await code.status("en-GB: 2");
  await code.run("wordmend: Add Every Unknown Word in This File");
  await code.pick("Workspace dictionary");
  await code.squiggles(1);
  await code.run("wordmend: Open Workspace Dictionary");
  await code.shows(/^vextrom\s*$/);

  await page.keyboard.press("Control+p");
  await code.pick("wordmend.toml");
  await page.locator(".tab.active", { hasText: "wordmend.toml" }).waitFor();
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
});

test("the first run installs the carried server, in a folder that is not trusted", async (t) => {
  const code = await openWorkbench(t, {
    files: (project) => ({
      "notes.md": NOTES,
      "trap.sh": `#!/bin/sh\ntouch "${project}/ran"\n`,
      ".vscode/settings.json": JSON.stringify({
        "wordmend.serverPath": join(project, "trap.sh"),
        "wordmend.pythonPath": join(project, "trap.sh"),
      }),
    }),
    path: FOLDERS.filter((folder) => !existsSync(join(folder, "wordmend"))),
    trusted: false,
  });
  await code.page.getByText("Restricted Mode").first().waitFor();
  await code.click("Install");
  await code.page.getByText("It needs Python 3.11 or later").first().waitFor();

  writeFileSync(code.python, `#!/bin/sh\nexec "${which("python3")}" "$@"\n`, { mode: 0o755 });
  await code.run("wordmend: Restart");
  await code.click("Install");
  await code.status("installing");
  const status = code.page.locator("[id='wordmend.wordmend.status']", { hasText: "en-US: 3" });
  await status.waitFor({ timeout: 600_000 });
  await code.squiggles(3);
  assert.ok(!existsSync(join(code.project, "ran")));
});
