// Sets up the language client: what it asks of the server, and what it does with the answers.

import { homedir } from "node:os";
import {
  CodeAction,
  CodeActionKind,
  commands,
  type LogOutputChannel,
  type TextDocument,
  Uri,
  workspace,
} from "vscode";
import {
  LanguageClient,
  MessageType,
  type Middleware,
  PublishDiagnosticsNotification,
  ShowMessageNotification,
  ShowMessageRequest,
  type ShowMessageRequestParams,
  type StaticFeature,
} from "vscode-languageclient/node";
import type { Findings } from "./findings";
import { complain, inform, tell, warn } from "./messages";
import { isDisabled, serverSettings } from "./settings";

export const SCHEMES = ["file", "untitled", "vscode-notebook-cell", "vscode-scm"];

/** Our quick fixes have a kind of their own, so that a menu can show them alone. */
export const SPELLING = CodeActionKind.QuickFix.append("wordmend");

/** `onSeparators` gets the characters after which the server may correct a word. */
function ownCapabilities(onSeparators: (separators: string[]) => void): StaticFeature {
  return {
    fillClientCapabilities: (capabilities) => {
      // The client pulls only for tabs, which leaves out the commit message box.
      delete capabilities.textDocument?.diagnostic;
      const own = { wordmendNotes: true, wordmendHabits: true };
      capabilities.experimental = { ...capabilities.experimental, ...own };
    },
    // hover.ts and autocorrect.ts ask for these two themselves.
    preInitialize(capabilities) {
      const onType = capabilities.documentOnTypeFormattingProvider;
      onSeparators(
        onType ? [onType.firstTriggerCharacter, ...(onType.moreTriggerCharacter ?? [])] : [],
      );
      delete capabilities.documentOnTypeFormattingProvider;
      delete capabilities.hoverProvider;
    },
    initialize() {},
    getState: () => ({ kind: "static" }),
    clear() {},
  };
}

const provideCodeActions: Middleware["provideCodeActions"] = async (
  document,
  range,
  context,
  token,
  next,
) => {
  if (isDisabled(document)) return [];
  const only = context.only && SPELLING.contains(context.only) ? undefined : context.only;
  const actions = await next(document, range, { ...context, only }, token);
  for (const action of actions ?? []) {
    if (action instanceof CodeAction && action.kind?.contains(SPELLING)) action.kind = SPELLING;
  }
  return actions;
};

/** The menu's Add All shows its list first, as the command does. */
const executeCommand: Middleware["executeCommand"] = (command, args, next) => {
  const { uri, scope, words } = args[0] ?? {};
  return command === "wordmend.addUnknownWords" && uri && !words
    ? commands.executeCommand("wordmend.chooseWords", Uri.parse(uri), scope)
    : next(command, args);
};

async function showMessage({ type, message, actions = [] }: ShowMessageRequestParams) {
  const show = type === MessageType.Error ? complain : type === MessageType.Warning ? warn : inform;
  const pressed = await show(message, ...actions.map((it) => it.title));
  return actions.find((it) => it.title === pressed) ?? null;
}

export interface Hooks {
  onSeparators(separators: string[]): void;
  /** Called just before the server hears of a document, and when the settings change. */
  configure(document: TextDocument): void;
}

export function newClient(
  command: string,
  findings: Findings,
  log: LogOutputChannel,
  hooks: Hooks,
) {
  const client: LanguageClient = new LanguageClient(
    "wordmend",
    { command, args: ["serve", "--stdio"], options: { cwd: homedir() } },
    {
      documentSelector: SCHEMES.map((scheme) => ({ scheme })),
      outputChannel: log,
      // With the empty section, an older server does not take the option for a setting.
      initializationOptions: { wordmend: {}, clientRenames: true },
      middleware: {
        provideCodeActions,
        executeCommand,
        didOpen(document, next) {
          hooks.configure(document);
          return next(document);
        },
        workspace: {
          configuration: ({ items }) =>
            items.map(({ scopeUri }) => serverSettings(scopeUri ? Uri.parse(scopeUri) : undefined)),
          async didChangeConfiguration(_sections, next) {
            // A new `serverPath` stops this client, and a message would then try to start it again.
            if (!client.isRunning()) return;
            for (const document of workspace.textDocuments) hooks.configure(document);
            // The whole section has keys that are not the server's, so have it ask for its own.
            await next(undefined);
          },
        },
      },
    },
  );
  client.registerFeature(ownCapabilities(hooks.onSeparators));
  // The client would queue these, and a command's answer could overtake the findings that it counts.
  client.onNotification(PublishDiagnosticsNotification.type, ({ uri, diagnostics }) => {
    const found = diagnostics.map((it) => client.protocol2CodeConverter.asDiagnostic(it));
    findings.set(Uri.parse(uri), found);
  });
  // The client's own handlers would make links of the text that a message quotes from a project.
  client.onNotification(ShowMessageNotification.type, (params) => void showMessage(params));
  client.onNotification("wordmend/note", ({ message }: { message: string }) => tell(message));
  client.onRequest(ShowMessageRequest.type, showMessage);
  return client;
}
