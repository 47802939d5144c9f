// Installs the server that the extension carries into a private Python environment.

import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { mkdir, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { type ExtensionContext, type OutputChannel, ProgressLocation, window } from "vscode";
import { IS_WINDOWS, resolve } from "./programs";
import { executableSetting } from "./settings";

const PREFIX = "server-";
const COMPLETE = "complete";
const PYTHONS = ["python3", "python", "python3.14", "python3.13", "python3.12", "python3.11", "py"];
const IS_SUITABLE = "import sys, venv, ensurepip; sys.exit(sys.version_info < (3, 11))";
const NO_PYTHON =
  "It needs Python 3.11 or later, with venv. Install that (on Debian and Ubuntu, the package " +
  "python3-venv), or set wordmend.pythonPath. Then run 'wordmend: Restart'.";

export interface Installed {
  command: string;
  /** Whether it came from the wheel that this extension carries. */
  isCurrent: boolean;
  works: boolean;
}

function script(environment: string, name: string): string {
  return join(environment, IS_WINDOWS ? `Scripts/${name}.exe` : `bin/${name}`);
}

export class Environment {
  private readonly storage: string;
  private readonly carried: string;

  constructor(
    context: ExtensionContext,
    private readonly log: OutputChannel,
  ) {
    this.storage = context.globalStorageUri.fsPath;
    this.carried = context.asAbsolutePath("dist/server");
  }

  /** The carried server if it is installed, or else the one that another extension left. */
  async find(): Promise<Installed | undefined> {
    const complete = (await this.folders()).filter((it) => existsSync(join(it, COMPLETE)));
    if (!complete[0]) return undefined;
    const current = await this.currentFolder();
    const folder = complete.includes(current) ? current : complete[0];
    // The import also fails where another version of Python has taken the old one's place.
    const works = await this.run(script(folder, "python"), ["-I", "-c", "import wordmend_server"]);
    return { command: script(folder, "wordmend"), isCurrent: folder === current, works };
  }

  /** An older environment stays until the new one is complete, so a failure loses nothing. */
  async install(): Promise<void> {
    const title = "Installing wordmend";
    const options = { location: ProgressLocation.Notification, title, cancellable: true };
    await window.withProgress(options, async (progress, cancellation) => {
      const abort = new AbortController();
      cancellation.onCancellationRequested(() => abort.abort());
      await mkdir(this.storage, { recursive: true });
      const python = await this.findPython(abort.signal);
      const folder = await this.currentFolder();
      await rm(folder, { recursive: true, force: true });

      const step = (message: string, command: string, args: string[]) => {
        progress.report({ message });
        return !abort.signal.aborted && this.run(command, args, abort.signal);
      };
      // Always a file of ours, never the name: that is a stranger's on PyPI, or nobody's.
      const pip = async (message: string, ending: string) =>
        step(message, script(folder, "python"), ["-m", "pip", "install", await this.file(ending)]);
      const succeeded =
        (await step("making a private environment", python, ["-m", "venv", folder])) &&
        ((await pip("installing the server and its dependencies", ".whl")) ||
          (await pip("building it for this machine, for a minute or two", ".tar.gz")));
      if (!succeeded) {
        await this.remove(folder);
        throw new Error(`The installation ${abort.signal.aborted ? "was cancelled" : "failed"}.`);
      }
      await writeFile(join(folder, COMPLETE), "");
      for (const other of await this.folders()) if (other !== folder) await this.remove(other);
    });
  }

  private async folders(): Promise<string[]> {
    const names = await readdir(this.storage).catch(() => []);
    return names.filter((it) => it.startsWith(PREFIX)).map((it) => join(this.storage, it));
  }

  /** Named for the wheel's content, since two builds can have one version number. */
  private async currentFolder(): Promise<string> {
    const wheel = await readFile(await this.file(".whl"));
    const digest = createHash("sha256").update(wheel).digest("hex");
    return join(this.storage, PREFIX + digest.slice(0, 12));
  }

  private async file(ending: string): Promise<string> {
    const name = (await readdir(this.carried)).find((it) => it.endsWith(ending));
    return join(this.carried, name ?? ending);
  }

  /** On Windows this fails while a server runs from there; the next installation tries again. */
  private async remove(folder: string): Promise<void> {
    await rm(join(folder, COMPLETE), { force: true });
    await rm(folder, { recursive: true, force: true }).catch((it) => this.log.appendLine(`${it}`));
  }

  private async findPython(signal: AbortSignal): Promise<string> {
    const chosen = executableSetting("pythonPath");
    for (const python of (chosen ? [chosen] : PYTHONS).flatMap((name) => resolve(name) ?? [])) {
      if (await this.run(python, ["-c", IS_SUITABLE], signal)) return python;
    }
    throw new Error(signal.aborted ? "The installation was cancelled." : NO_PYTHON);
  }

  /** Whether the command succeeded. The log has its output. */
  private async run(command: string, args: string[], signal?: AbortSignal): Promise<boolean> {
    this.log.appendLine(`> ${[command, ...args].join(" ")}`);
    try {
      const options = { cwd: this.storage, signal, maxBuffer: 1e8 };
      const running = promisify(execFile)(command, args, options);
      for (const stream of [running.child.stdout, running.child.stderr]) {
        stream?.on("data", (data) => this.log.append(String(data)));
      }
      await running;
      return true;
    } catch (failure) {
      this.log.appendLine(`failed: ${(failure as NodeJS.ErrnoException).code}`);
      return false;
    }
  }
}
