import { commands, Disposable, StatusBarAlignment, window, workspace } from "vscode";
import type { Findings } from "./findings";
import { shortNames } from "./languages";
import { modelSummary } from "./model";
import type { Server } from "./server";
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
    const facts = document && (await server.describe(document.uri));
    if (turn !== latest) return;
    // For the right-click menu, which opens before we could hear that the cursor is on a finding.
    const isChecked = Boolean(document && facts && !facts.excluded && !isDisabled(document));
    commands.executeCommand("setContext", "wordmend.isChecked", isChecked);
    const hasFindings = Boolean(document && findings.in(document).length);
    commands.executeCommand("setContext", "wordmend.hasFindings", hasFindings);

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
      const names = shortNames(facts.languages);
      const model = facts.model ? `\n${modelSummary(facts.model)}` : "";
      set(`$(book) ${names}: ${state}`, "chooseLanguage", `wordmend: choose the language${model}`);
    }
  }

  return Disposable.from(
    item,
    server.onDidChange(update),
    findings.onDidChange((uri) => {
      if (!uri || uri.toString() === window.activeTextEditor?.document.uri.toString()) update();
    }),
    window.onDidChangeActiveTextEditor(update),
    workspace.onDidOpenTextDocument(update),
  );
}
