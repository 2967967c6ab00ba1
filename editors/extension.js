// The VS Code extension. All that it knows of the language comes from `jsbach --lsp`.

const os = require("node:os");
const path = require("node:path");
const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

const LANGUAGES = ["jsbach", "bazilio", "abc", "score"];

/** @type {LanguageClient | undefined} */
let client;

/** @param {vscode.ExtensionContext} context */
async function activate(context) {
  context.subscriptions.push(
    vscode.commands.registerCommand("jsbach.play", renderAndPlay),
    vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("jsbach.path") && restart()),
  );
  await restart();
}

async function deactivate() {
  if (client?.isRunning()) await client.stop();
}

async function restart() {
  await deactivate();
  const documentSelector = LANGUAGES.flatMap((language) => ["file", "untitled"].map((scheme) => ({ language, scheme })));
  client = new LanguageClient("jsbach", "JSBach", { command: command(), args: ["--lsp"] }, { documentSelector });
  await client.start().catch(offerSetting);
}

function offerSetting() {
  const message = `"${command()} --lsp" did not start. Install JSBach, or say where its command is.`;
  vscode.window
    .showErrorMessage(message, "Open the setting")
    .then((chosen) => chosen && vscode.commands.executeCommand("workbench.action.openSettings", "jsbach.path"));
}

function command() {
  return vscode.workspace.getConfiguration("jsbach").get("path", "") || "jsbach";
}

// A task has a terminal, where <?> can read and Ctrl-C stops the sound. It has no shell, so no name needs quoting.
async function renderAndPlay() {
  const document = vscode.window.activeTextEditor?.document;
  const saved = document?.isDirty || document?.isUntitled ? await vscode.workspace.save(document.uri) : document?.uri;
  if (!saved) return;
  await Promise.all(vscode.tasks.taskExecutions.filter(({ task }) => task.source === "JSBach").map(stopped));
  // With no folder open, VS Code starts a task only in the home folder.
  const cwd = vscode.workspace.workspaceFolders?.[0]?.uri.fsPath ?? os.homedir();
  const words = [saved.fsPath, "--play", "-o", path.dirname(saved.fsPath)];
  const run = new vscode.ProcessExecution(command(), words, { cwd });
  const task = new vscode.Task({ type: "jsbach" }, vscode.TaskScope.Workspace, "Render and play", "JSBach", run);
  task.presentationOptions = { clear: true, showReuseMessage: false };
  await vscode.tasks.executeTask(task);
}

/** @param {vscode.TaskExecution} execution */
function stopped(execution) {
  return new Promise((resolve) => {
    const listener = vscode.tasks.onDidEndTask((ended) => ended.execution === execution && resolve(listener.dispose()));
    execution.terminate();
  });
}

module.exports = { activate, deactivate };
