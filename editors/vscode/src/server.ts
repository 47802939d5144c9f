// Starts and stops the server, and runs its commands.

import {
  EventEmitter,
  type LogOutputChannel,
  type TextDocument,
  type Uri,
  type WorkspaceEdit,
} from "vscode";
import {
  type WorkspaceEdit as EditAsSent,
  type LanguageClient,
  State,
} from "vscode-languageclient/node";
import { newClient, SCHEMES } from "./client";
import type { Environment } from "./environment";
import { chooseExecutable, type Offer } from "./executable";
import type { Findings } from "./findings";
import { complain, inform, reasonOf } from "./messages";
import { settingsOfFileType } from "./settings";

export type ServerState = "starting" | "running" | "missing" | "installing" | "stopped";

export interface ModelStatus {
  state: "none" | "off" | "on" | "failed";
  text?: string;
}

export interface Facts {
  languages: string[];
  isAnyEnglish?: boolean;
  isChosenByProject?: boolean;
  ignored?: string[];
  available?: string[];
  installable?: string[];
  model?: ModelStatus;
  excluded: boolean;
  user: string;
  workspace: string | null;
}

export class Server {
  state: ServerState = "starting";
  separators: string[] = [];
  private readonly configured = new WeakSet<TextDocument>();
  private client?: LanguageClient;
  private folder?: string;
  private queue = Promise.resolve();
  private readonly changes = new EventEmitter<void>();
  readonly onDidChange = this.changes.event;

  constructor(
    private readonly environment: Environment,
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

  /** Whether it runs from the extension's own environment. */
  get isPrivate(): boolean {
    return this.folder !== undefined;
  }

  /** An older server lacks some commands, and would show an error for one. */
  has(name: string): boolean {
    const provider = this.client?.initializeResult?.capabilities.executeCommandProvider;
    return provider?.commands.includes(`wordmend.${name}`) ?? false;
  }

  /** Puts the carried server in the place of an older private one. */
  update(): Promise<void> {
    return this.inTurn(() => this.install());
  }

  /** Gives the private server the extra `neural`, and says whether that worked. */
  async addExtra(): Promise<boolean> {
    let isAdded = false;
    await this.inTurn(async () => {
      if (!this.folder) return;
      try {
        await this.environment.addExtra(this.folder);
      } catch (failure) {
        return void this.report("wordmend could not install the model's packages.", failure);
      }
      await this.start(false); // Python finds the new folder only as it starts.
      isAdded = true;
    });
    return isAdded;
  }

  /** Runs one of the server's commands. The server shows a failure, and the result is undefined. */
  async execute<Result>(name: string, uri?: Uri, more: object = {}): Promise<Result | undefined> {
    if (this.state !== "running") return undefined;
    const params = { command: `wordmend.${name}`, arguments: [{ uri: uri?.toString(), ...more }] };
    return this.client
      ?.sendRequest<Result>("workspace/executeCommand", params)
      .catch(() => undefined);
  }

  /** A request about a document. The result is undefined if it fails. */
  async ask<Result>(name: string, document: TextDocument, more: object) {
    if (this.state !== "running") return undefined;
    const params = { textDocument: { uri: document.uri.toString() }, ...more };
    return this.client
      ?.sendRequest<Result | null>(`textDocument/${name}`, params)
      .catch(() => undefined);
  }

  describe(uri?: Uri): Promise<Facts | undefined> {
    return this.execute("describe", uri);
  }

  async asEdit(edit: EditAsSent | null): Promise<WorkspaceEdit | undefined> {
    return this.client?.protocol2CodeConverter.asWorkspaceEdit(edit);
  }

  /** The protocol asks for settings by folder, so those of a file type go with each document. */
  private configure(document: TextDocument): void {
    const settings = settingsOfFileType(document);
    const isNeeded = Object.keys(settings).length > 0 || this.configured.has(document);
    if (isNeeded && SCHEMES.includes(document.uri.scheme) && this.has("configureDocument")) {
      this.configured.add(document);
      this.execute("configureDocument", document.uri, { settings });
    }
  }

  private inTurn(step: () => Promise<void>): Promise<void> {
    this.queue = this.queue.then(step).catch((failure) => {
      this.enter("stopped");
      this.report("wordmend could not start.", failure);
    });
    return this.queue;
  }

  private async start(mayOffer = true): Promise<void> {
    await this.stop();
    this.findings.clear();
    this.enter("starting");
    const { command, offer, folder } = await chooseExecutable(this.environment);
    this.folder = folder;
    if (offer && mayOffer) this.offerToInstall(offer);
    if (!command) return this.enter("missing");
    const client = newClient(command, this.findings, this.log, {
      onSeparators: (separators) => {
        this.separators = separators;
      },
      configure: (document) => this.configure(document),
    });
    this.client = client;
    client.onDidChangeState(({ newState }) => {
      if (newState === State.Stopped && this.client === client) this.enter("stopped");
      else if (newState === State.Running) this.enter("running");
    });
    await client.start();
  }

  private async offerToInstall({ question, button }: Offer): Promise<void> {
    if (await inform(question, button)) await this.update();
  }

  private async install(): Promise<void> {
    await this.stop();
    this.enter("installing");
    // Another window may have installed it while the offer stood.
    if ((await chooseExecutable(this.environment)).offer) {
      await this.environment
        .install()
        .catch((it) => void this.report("wordmend could not install its server.", it));
    }
    await this.start(false); // After a failed update, this is the older server.
  }

  private async report(what: string, failure: unknown): Promise<void> {
    if (await complain(`${what} ${reasonOf(failure)}`, "Show Log")) this.log.show();
  }

  private enter(state: ServerState): void {
    this.state = state;
    this.changes.fire();
  }
}
