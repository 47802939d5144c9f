// Everything that the extension says goes through here, since it quotes words, names and paths.

import { window } from "vscode";

/** VS Code makes a link of `[a](command:b)` and an icon of `$(a)`. A zero-width space stops both. */
export function plain(text: string): string {
  return text.replace(/([\]$])\(/g, "$1\u200b(");
}

/** The language client and other extensions reject with strings as well as with errors. */
export function reasonOf(failure: unknown): string {
  return failure instanceof Error ? failure.message : String(failure ?? "The log has the reason.");
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** A passing note in the status bar. */
export function tell(message: string): void {
  window.setStatusBarMessage(plain(`wordmend: ${message}`), 5000);
}

// Each of these resolves to the button that was pressed, but only once the message is closed.

export function inform(message: string, ...buttons: string[]): Thenable<string | undefined> {
  return window.showInformationMessage(plain(message), ...buttons);
}

export function warn(message: string, ...buttons: string[]): Thenable<string | undefined> {
  return window.showWarningMessage(plain(message), ...buttons);
}

export function complain(message: string, ...buttons: string[]): Thenable<string | undefined> {
  return window.showErrorMessage(plain(message), ...buttons);
}
