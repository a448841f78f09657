'use strict';

const vscode = require('vscode');
const { LanguageClient } = require('vscode-languageclient/node');

/** @type {import('vscode-languageclient/node').LanguageClient | undefined} */
let client;

/** The last start or stop. Each waits for the one before, so that two servers never run. */
let turn = Promise.resolve();

/**
 * How to start `imp lsp`, by the user's settings.
 *
 * @param {string} cwd not the workspace, where Windows would look for the command first
 * @returns {import('vscode-languageclient/node').Executable}
 */
function server(cwd) {
  const settings = vscode.workspace.getConfiguration('imp');
  const path = settings.get('path', '') || 'imp';
  const dialect = settings.get('dialect', '');
  // On Windows the command is a batch file, which only a shell can start.
  const shell = process.platform === 'win32';
  return {
    command: shell && /\s/.test(path) ? `"${path}"` : path,
    args: dialect ? ['lsp', '--dialect', dialect] : ['lsp'],
    options: { cwd, shell },
  };
}

/** @param {string} cwd */
async function restart(cwd) {
  await stop();
  const starting = new LanguageClient('imp', 'IMP', server(cwd), {
    documentSelector: [{ language: 'imp' }],
  });
  try {
    await starting.start();
    client = starting;
  } catch {
    void vscode.window.showErrorMessage(
      'Cannot start imp. Put it on the PATH, or give its full path in the setting imp.path.',
    );
  }
}

async function stop() {
  const running = client;
  client = undefined;
  // A server that has already died cannot be stopped, and need not be.
  await running?.dispose().catch(() => {});
}

/** @param {vscode.ExtensionContext} context */
function activate(context) {
  const start = () => (turn = turn.then(() => restart(context.extensionPath)));
  context.subscriptions.push(
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration('imp')) {
        void start();
      }
    }),
  );
  return start();
}

function deactivate() {
  return turn.then(stop);
}

module.exports = { activate, deactivate };
