import { basename } from "node:path";
import { Disposable, StatusBarAlignment, window, workspace } from "vscode";
import type { Findings } from "./findings";
import type { Facts, Server } from "./server";
import { isDisabled } from "./settings";

const NOT_RUNNING = {
  starting: "$(sync~spin) wordmend",
  installing: "$(sync~spin) wordmend: installing",
  missing: "$(warning) wordmend: no server",
  stopped: "$(error) wordmend: stopped",
};

export function showStatus(server: Server, findings: Findings): Disposable {
  const item = window.createStatusBarItem("status", StatusBarAlignment.Right);
  item.name = "wordmend";
  let latest = 0;

  async function update(): Promise<void> {
    const turn = ++latest;
    const document = window.activeTextEditor?.document;
    const facts = document && (await server.execute<Facts>("describe", document.uri));
    if (turn !== latest) return;
    const set = (text: string, command: string, tooltip: string) => {
      Object.assign(item, { text, command: `wordmend.${command}`, tooltip });
      item.show();
    };
    if (server.state !== "running") {
      set(NOT_RUNNING[server.state], "restart", "Start wordmend");
    } else if (!document || !facts) {
      item.hide();
    } else if (isDisabled(document)) {
      set("$(book) off", "toggleFileType", "wordmend: turn on for this file type");
    } else {
      const count = findings.in(document).length;
      const state = facts.excluded ? "excluded" : count || "$(check)";
      const names = facts.languages.map((it) => basename(it, ".lexicon")).join(", ");
      set(`$(book) ${names}: ${state}`, "chooseLanguage", "wordmend: choose the language");
    }
  }

  return Disposable.from(
    item,
    server.onDidChange(update),
    findings.onDidChange(update),
    window.onDidChangeActiveTextEditor(update),
    workspace.onDidOpenTextDocument(update),
  );
}
