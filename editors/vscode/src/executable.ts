// Chooses the server to run, and says when the carried one should be installed.

import type { Environment } from "./environment";
import { lacksInterpreter, resolve } from "./programs";
import { executableSetting } from "./settings";

export interface Offer {
  question: string;
  button: string;
}

/** Both are given when an older server can run until the new one is installed. */
export interface Choice {
  command?: string;
  offer?: Offer;
  /** The private environment that has the command, if one does. Only that is ours to change. */
  folder?: string;
}

const INSTALL = {
  question: "wordmend needs its server. Install it in a private Python environment?",
  button: "Install",
};
const UPDATE = {
  question: "This wordmend extension carries a new server. Update the installed one?",
  button: "Update",
};

function pythonIsGone(program: string): string {
  return `The Python that ${program} was installed with is gone or has changed.`;
}

function installAgain(program: string): Offer {
  const question = `${pythonIsGone(program)} Install it again, in a private Python environment?`;
  return { question, button: "Install Again" };
}

export async function chooseExecutable(environment: Environment): Promise<Choice> {
  const chosen = executableSetting("serverPath");
  if (chosen) {
    const command = resolve(chosen);
    if (!command) throw new Error(`wordmend.serverPath is ${chosen}, which cannot be run.`);
    if (await lacksInterpreter(command)) {
      throw new Error(`${pythonIsGone(command)} Install it again, or clear wordmend.serverPath.`);
    }
    return { command };
  }

  const onPath = resolve("wordmend");
  if (onPath && !(await lacksInterpreter(onPath))) return { command: onPath };

  const installed = await environment.find();
  if (!installed) return { offer: onPath ? installAgain(onPath) : INSTALL };
  if (!installed.works) return { offer: installAgain("wordmend's server") };
  const { command, folder, isCurrent } = installed;
  return { command, folder, offer: isCurrent ? undefined : UPDATE };
}
