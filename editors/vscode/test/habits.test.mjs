// Choices, autocorrection, and what the commands say.

import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { openWorkbench as openPlain, until } from "./workbench.mjs";

/** The sentence model's findings would come at any time, and change the counts. */
function openWorkbench(t, { settings, ...options }) {
  return openPlain(t, { ...options, settings: { "wordmend.thorough": false, ...settings } });
}

function choicesOf(code) {
  const path = join(code.dictionary, "../choices.txt");
  return existsSync(path) ? readFileSync(path, "utf8").trim().split("\n").slice(1).join() : "";
}

test("a choice leads next time, unless it is undone at once", async (t) => {
  const code = await openWorkbench(t, {
    files: () => ({ "notes.md": "A wnidow.\nOne wnidow.\n" }),
  });
  const records = (text) => until(() => choicesOf(code) === text, `the choices ${text}`);
  await code.squiggles(2);
  await code.next("wnidow");
  await code.choose('Replace "wnidow" with "widow"');
  await records("wnidow -> widow");
  await code.page.keyboard.press("Control+z");
  await records("");
  await code.squiggles(2);
  await code.choose('Replace "wnidow" with "widow"');
  await records("wnidow -> widow");
  await code.squiggles(1);
  await code.next("wnidow");
  assert.equal((await code.menu())[0], 'Replace "wnidow" with "widow"');
  await code.page.keyboard.press("Escape");

  await code.run("wordmend: Remembered Fixes…");
  await code.asks("Tick the slips");
  await code.pick("wnidow");
  await code.click("OK");
  await code.tells("forgot 1 choice");
  await records("");
});

test("one setting corrects words as they are typed, and no key is lost", async (t) => {
  const code = await openWorkbench(t, {
    files: () => ({ "notes.md": "" }),
    settings: { "wordmend.autocorrect": true },
  });
  const { keyboard } = code.page;
  await code.tooltip(/choose the language/);
  await code.page.locator(".editor-instance .view-lines").click();
  await keyboard.type("It is occured ");
  await code.holds("It is occurred ");
  await keyboard.press("Control+z");
  await code.holds("It is occured ");
  await keyboard.press("End");
  await keyboard.press("Backspace");
  await keyboard.type(". We recieve\n");
  const lines = ["It is occured. We receive"];
  await code.holds(...lines, "");
  for (const delay of [0, 5, 25]) {
    await keyboard.type("It is definately so, and they are seperate (we recieve mail).\n", {
      delay,
    });
    lines.push("It is definitely so, and they are separate (we receive mail).");
    await code.holds(...lines, "");
  }
});

test("a folder's settings cannot turn that on, and those of a file type count", async (t) => {
  const code = await openWorkbench(t, {
    files: () => ({
      "notes.md": "",
      "a.py": '# A wnidow.\nx = "Open the keybiard now."\n',
      ".vscode/settings.json": JSON.stringify({
        "wordmend.autocorrect": true,
        "[markdown]": { "wordmend.autocorrect": true },
      }),
    }),
    settings: { "[python]": { "wordmend.strings": false } },
  });
  await code.tooltip(/choose the language/);
  await code.page.locator(".editor-instance .view-lines").click();
  await code.page.keyboard.type("It is definately so, said Zxqvw. ", { delay: 25 });
  await code.status("Any English: 2");
  await code.holds("It is definately so, said Zxqvw. ");
  await code.open("a.py");
  await code.status("Any English: 1");
});

test("each command says what it did", async (t) => {
  const story = "We met Ysolmar at dawn. Then we let Ysolmar pass. So long, Ysolmar!";
  const code = await openWorkbench(t, {
    files: () => ({
      "notes.md": `It is much better then that.\n\nWe utilize a wnidow.\n\n${story}\n`,
      "../CONFIG/wordmend/words.txt": "Ysolmar\n",
      "off.css": "/* It is definately off. */\n",
    }),
    settings: { "wordmend.disabledFileTypes": ["css"] },
  });
  const { page } = code;
  const click = async (word) => page.mouse.click(...(await code.place(word)));
  const dismissed = async (text) => {
    await code.says(text);
    await code.run("Notifications: Clear All Notifications");
  };
  await code.status("Any English: 2");
  await code.run("wordmend: Choose Language");
  await code.asks("Check spelling in");
  const first = page.locator(".quick-input-list .monaco-list-row").first();
  await first.filter({ hasText: "Any English", has: page.locator(".codicon-check") }).waitFor();
  await page.keyboard.press("Escape");

  await page.mouse.move(...(await code.place("wnidow")));
  await page.locator(".monaco-hover", { hasText: '"wnidow" is underlined, because' }).waitFor();
  await page.keyboard.press("Escape");
  await code.rightClick("then", "Spelling", "Add Word to Personal Dictionary");
  await dismissed('"then" was not added');
  await click("utilize");
  await code.run("wordmend: Spelling Suggestions…");
  await dismissed('"utilize" is not underlined, because it is in the dictionary.');
  await click("utilize");
  await code.choose('Forbid "utilize" in the personal dictionary');
  await code.status("Any English: 3");

  await click("wnidow");
  await code.choose('Ignore "wnidow" for now');
  await code.status("Any English: 2");
  await code.run("wordmend: Why Is This Word Underlined, or Not?");
  await dismissed("because it is ignored");
  for (const [word, outcome] of [
    ["wnidow", 'no longer ignoring "wnidow"'],
    ["Ysolmar", "but it still passes, because"],
  ]) {
    await click(word);
    await code.run("wordmend: Remove Word from Dictionary…");
    await code.asks("The word to remove");
    await page.keyboard.press("Enter");
    await code.tells(outcome);
  }
  await click("Ysolmar");
  await code.run("wordmend: Forbid Word…");
  await code.pick("Personal dictionary");
  await code.status("Any English: 6");

  await code.open("off.css");
  await code.run("wordmend: Fix All Clear Misspellings");
  await code.tells("its file type is turned off");
});

test("a notebook's findings are listed once", async (t) => {
  const cell = (source) => ({ cell_type: "code", metadata: {}, outputs: [], source: [source] });
  const notebook = {
    nbformat: 4,
    nbformat_minor: 2,
    metadata: { language_info: { name: "python" } },
    cells: [cell("x = 1  # A keybiard"), cell("y = 2  # The wnidow of Zxqvw")],
  };
  const code = await openWorkbench(t, {
    files: () => ({ "notes.md": "# Notes\n", "a.ipynb": JSON.stringify(notebook) }),
  });
  const rows = code.page.locator(".markers-panel .monaco-list-row", { hasText: "keybiard" });
  await code.status("Any English");
  await code.run("wordmend: Check Workspace");
  await code.says("3 findings. The Problems panel leaves out 1 hint");
  await code.run("Notifications: Clear All Notifications");
  await rows.click();
  await code.squiggles(2, ".notebookOverlay");
  await code.run("wordmend: Check Workspace");
  await code.says("3 findings");
  assert.equal(await rows.count(), 1);
});
