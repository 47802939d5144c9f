// The one command that installs the language model and what it needs, and words for its state.

import { setTimeout as sleep } from "node:timers/promises";
import { env, window } from "vscode";
import { inform, plain, tell, warn } from "./messages";
import type { ModelStatus, Server } from "./server";
import { modelSetting, resetModelSetting } from "./settings";

interface Preview {
  name: string;
  licence: string;
  downloadMegabytes: number;
  keptMegabytes: number;
  /** What would install the extra `neural`, if the server lacks it. */
  extraCommand: string | null;
}

const TOO_OLD = "This wordmend server is too old for the language model.";
const EXTRA_SIZE = "The Python packages that run it take about 200 MB more.";

let isInstalling = false;

export function modelSummary({ state, text }: ModelStatus): string {
  const words = {
    none: 'not installed; run "wordmend: Install the Language Model…"',
    off: "turned off",
    on: text,
    failed: `failed; ${text}`,
  };
  return plain(`Language model: ${words[state]}`);
}

async function status(server: Server): Promise<ModelStatus | undefined> {
  return (await server.describe(window.activeTextEditor?.document.uri))?.model;
}

/** Whether the server knows of the model, if need be after an update. */
async function bringUpToDate(server: Server): Promise<boolean> {
  if (server.has("previewModel")) return true;
  if (!server.isPrivate) warn(`${TOO_OLD} Upgrade it, and run "wordmend: Restart".`);
  else if (await inform(`${TOO_OLD} Update it first?`, "Update")) await server.update();
  return server.has("previewModel");
}

async function explainExtra(command: string): Promise<void> {
  const message =
    "Your own wordmend server lacks the packages that run the language model. " +
    `Run this in a terminal, and then this command again: ${command}`;
  if (await warn(message, "Copy Command")) await env.clipboard.writeText(command);
}

function question({ name, licence, downloadMegabytes, keptMegabytes, extraCommand }: Preview) {
  return (
    `Install the language model ${name}? Its licence is ${licence}. ` +
    `It downloads ${downloadMegabytes} MB from Hugging Face, and keeps ${keptMegabytes} MB.` +
    (extraCommand ? ` ${EXTRA_SIZE}` : "")
  );
}

/** A setting may turn the model off or name another, and then installing would seem to do nothing. */
async function use(server: Server): Promise<void> {
  if ((modelSetting() ?? true) !== true) await resetModelSetting();
  let model: ModelStatus | undefined;
  // The server does not say when it has read the new settings.
  for (let attempt = 0; attempt < 50; attempt++) {
    model = await status(server);
    if (!model || model.state === "on") return;
    await sleep(100);
  }
  const reason =
    model?.text ?? "`model = false` in your settings file or the project's turns it off";
  warn(`The language model is installed, but not in use here: ${reason}.`);
}

/** Whether there is no more to do. If so, it says which model is in use. */
async function isInUse(server: Server): Promise<boolean> {
  const model = await status(server);
  if (model?.state === "on") inform(`The language model is in use: ${model.text}`);
  return model?.state === "on";
}

async function install(server: Server, preview: Preview): Promise<void> {
  if (preview.extraCommand) {
    // With its packages, a model that was there already may work.
    if (!(await server.addExtra()) || (await isInUse(server))) return;
  }
  if ((await server.execute("installModel")) !== undefined) await use(server);
}

export async function installModel(server: Server): Promise<void> {
  if (!(await bringUpToDate(server)) || (await isInUse(server))) return;
  const preview = await server.execute<Preview>("previewModel");
  if (!preview) return;
  if (preview.extraCommand && !server.isPrivate) return explainExtra(preview.extraCommand);
  if (!isInstalling && !(await inform(question(preview), "Install"))) return;
  if (isInstalling) return tell("the language model is being installed");
  isInstalling = true;
  await install(server, preview).finally(() => {
    isInstalling = false;
  });
}
