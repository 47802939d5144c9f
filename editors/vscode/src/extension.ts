import { type ExtensionContext, window, workspace } from "vscode";
import { offerAutocorrect } from "./autocorrect";
import { registerCommands } from "./commands";
import { Environment } from "./environment";
import { Findings } from "./findings";
import { offerHover } from "./hover";
import { offerCSpellWords } from "./migration";
import { offerSchemaHelp } from "./schema";
import { Server } from "./server";
import { showStatus } from "./status";
import { reportVisible } from "./visible";

let running: Server | undefined;

export function activate(context: ExtensionContext): void {
  const log = window.createOutputChannel("wordmend", { log: true });
  const findings = new Findings();
  const server = new Server(new Environment(context, log), findings, log);
  context.subscriptions.push(
    log,
    findings,
    showStatus(server, findings),
    registerCommands(server, findings),
    offerHover(server, findings),
    offerAutocorrect(server),
    offerSchemaHelp(),
    reportVisible(server),
    server.onDidChange(() => offerCSpellWords(server, context.globalState)),
    workspace.onDidChangeConfiguration((change) => {
      // Later, once the running client has passed this change on.
      if (change.affectsConfiguration("wordmend.serverPath")) setTimeout(() => server.restart());
    }),
  );
  running = server;
  server.restart();
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}
