// Starts and stops the language client.

import { homedir } from "node:os";
import { EventEmitter, type LogOutputChannel, Uri, window } from "vscode";
import { LanguageClient, State, type StaticFeature } from "vscode-languageclient/node";
import type { Executable } from "./executable";
import type { Findings } from "./findings";
import { isDisabled, serverSettings } from "./settings";

export type ServerState = "starting" | "running" | "missing" | "installing" | "stopped";

export interface Facts {
  languages: string[];
  available?: string[];
  excluded: boolean;
  user: string;
  workspace: string | null;
}

const SCHEMES = ["file", "untitled", "vscode-notebook-cell", "vscode-scm"];

// The client pulls only for tabs, which leaves out the commit message box.
const PUSHED_DIAGNOSTICS: StaticFeature = {
  fillClientCapabilities: (capabilities) => {
    delete capabilities.textDocument?.diagnostic;
  },
  initialize() {},
  getState: () => ({ kind: "static" }),
  clear() {},
};

export class Server {
  state: ServerState = "starting";
  private client?: LanguageClient;
  private queue = Promise.resolve();
  private readonly changes = new EventEmitter<void>();
  readonly onDidChange = this.changes.event;

  constructor(
    private readonly executable: Executable,
    private readonly findings: Findings,
    private readonly log: LogOutputChannel,
  ) {}

  restart(): Promise<void> {
    return this.inTurn(() => this.start());
  }

  async stop(): Promise<void> {
    const client = this.client;
    this.client = undefined;
    await client?.dispose().catch(() => {}); // It may have died already.
  }

  /** Runs one of the server's commands. The server itself shows a failure. */
  async execute<Result>(name: string, uri?: Uri, more: object = {}): Promise<Result | undefined> {
    if (this.state !== "running") return undefined;
    const params = { command: `wordmend.${name}`, arguments: [{ uri: uri?.toString(), ...more }] };
    return this.client
      ?.sendRequest<Result>("workspace/executeCommand", params)
      .catch(() => undefined);
  }

  private inTurn(step: () => Promise<void>): Promise<void> {
    this.queue = this.queue.then(step).catch((error: Error) => {
      this.enter("stopped");
      window
        .showErrorMessage(`wordmend could not start. ${error.message}`, "Show Log")
        .then((choice) => choice && this.log.show());
    });
    return this.queue;
  }

  private async start(): Promise<void> {
    await this.stop();
    this.findings.clear();
    const command = this.executable.find();
    if (!command) return this.offerToInstall();
    this.enter("starting");
    const client = this.newClient(command);
    this.client = client;
    client.registerFeature(PUSHED_DIAGNOSTICS);
    client.onDidChangeState(({ newState }) => {
      if (newState === State.Stopped && this.client === client) this.enter("stopped");
      else if (newState === State.Running) this.enter("running");
    });
    await client.start();
  }

  private offerToInstall(): void {
    this.enter("missing");
    const offer = "wordmend needs its server. Install it in a private Python environment?";
    window.showInformationMessage(offer, "Install").then((choice) => {
      if (!choice) return;
      this.inTurn(async () => {
        this.enter("installing");
        if (!this.executable.find()) await this.executable.install();
        await this.start();
      });
    });
  }

  private newClient(command: string): LanguageClient {
    return new LanguageClient(
      "wordmend",
      { command, args: ["serve", "--stdio"], options: { cwd: homedir() } },
      {
        documentSelector: SCHEMES.map((scheme) => ({ scheme })),
        outputChannel: this.log,
        middleware: {
          handleDiagnostics: (uri, found) => this.findings.set(uri, found),
          provideCodeActions: (document, range, context, token, next) =>
            isDisabled(document) ? [] : next(document, range, context, token),
          workspace: {
            configuration: ({ items }) =>
              items.map(({ scopeUri }) =>
                serverSettings(scopeUri ? Uri.parse(scopeUri) : undefined),
              ),
            // The whole section has keys that are not the server's, so have it ask for its own.
            didChangeConfiguration: (_sections, next) => next(undefined),
          },
        },
      },
    );
  }

  private enter(state: ServerState): void {
    this.state = state;
    this.changes.fire();
  }
}
