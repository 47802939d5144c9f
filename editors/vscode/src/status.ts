import { commands, Disposable, StatusBarAlignment, window, workspace } from "vscode";
import { type Coverage, coverageOf } from "./coverage";
import type { Findings } from "./findings";
import { nameOf } from "./languages";
import { plain } from "./messages";
import { modelSummary } from "./model";
import type { Server } from "./server";
import { isDisabled } from "./settings";

const NOT_RUNNING = {
  starting: "$(sync~spin) wordmend",
  installing: "$(sync~spin) wordmend: installing",
  missing: "$(warning) wordmend: no server",
  stopped: "$(error) wordmend: stopped",
};

const HEADINGS = {
  checked: "Checked",
  partial: "Checked in part",
  skipped: "Not checked",
  pending: "Not finished",
};
const WAIT = 500; // Milliseconds after an edit, until the findings count as out of date.

/** Only a document that was checked in full gets the tick. */
function outcome(count: number, coverage: Coverage | undefined): string {
  switch (coverage?.state) {
    case "checked":
      return `${count || "$(check)"}`;
    case "partial":
      return `${count} $(warning) in part`;
    case "skipped":
      return "$(warning) not checked";
    case "pending":
      return count ? `${count} $(sync~spin)` : "$(sync~spin)";
    default:
      return `${count}`;
  }
}

export function showStatus(server: Server, findings: Findings): Disposable {
  const item = window.createStatusBarItem("status", StatusBarAlignment.Right);
  item.name = "wordmend";
  let latest = 0;
  let overdue: NodeJS.Timeout | undefined;

  function set(text: string, command: string, tooltip: string): void {
    Object.assign(item, { text, command: `wordmend.${command}`, tooltip });
    item.show();
  }

  function showWaiting(): void {
    if (server.state === "running") {
      set("$(book) $(sync~spin)", "chooseLanguage", "Waiting for wordmend's server");
    }
  }

  async function update(): Promise<void> {
    const turn = ++latest;
    const document = window.activeTextEditor?.document;
    const [facts, coverage] = document
      ? await Promise.all([server.describe(document.uri), coverageOf(server, document)])
      : [];
    if (turn !== latest) return;
    clearTimeout(overdue);
    overdue = undefined;
    // For the right-click menu, which opens before we could hear that the cursor is on a finding.
    const isChecked = Boolean(document && facts && !facts.excluded && !isDisabled(document));
    commands.executeCommand("setContext", "wordmend.isChecked", isChecked);
    const hasFindings = Boolean(document && findings.in(document).length);
    commands.executeCommand("setContext", "wordmend.hasFindings", hasFindings);

    if (server.state !== "running") {
      set(NOT_RUNNING[server.state], "restart", "Start wordmend");
    } else if (!document || !facts) {
      item.hide();
    } else if (isDisabled(document)) {
      set("$(book) off", "toggleFileType", "wordmend: turn on for this file type");
    } else {
      const state = facts.excluded ? "excluded" : outcome(findings.in(document).length, coverage);
      const lines = [
        coverage?.text && plain(`${HEADINGS[coverage.state]}: ${coverage.text}`),
        "wordmend: choose the language",
        facts.model && modelSummary(facts.model),
      ];
      const text = `$(book) ${nameOf(facts)}: ${state}`;
      set(text, "chooseLanguage", lines.filter(Boolean).join("\n"));
    }
  }

  return Disposable.from(
    item,
    server.onDidChange(update),
    findings.onDidChange((uri) => {
      if (!uri || uri.toString() === window.activeTextEditor?.document.uri.toString()) update();
    }),
    // What is shown holds for another document, or another version, until the server answers.
    window.onDidChangeActiveTextEditor(() => {
      showWaiting();
      update();
    }),
    workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (document !== window.activeTextEditor?.document || !contentChanges.length) return;
      overdue ??= setTimeout(() => {
        showWaiting();
        update();
      }, WAIT);
    }),
    workspace.onDidOpenTextDocument(update),
    { dispose: () => clearTimeout(overdue) },
  );
}
