import { commands, type ExtensionContext, Uri, ViewColumn, type WebviewPanel, window, workspace } from 'vscode';
import { type Method, METHODS } from '../../src-core/graph';
import { DEFAULT_SETTINGS, readSavedState, SETTINGS_SECTION } from '../../src-core/protocol';
import type { Connection } from '../connection';
import { PanelHost } from './host';

const VIEW_TYPE = 'cubic.tour';

export interface TourPanel {
  /** Opens the one panel beside the text, and solves. Without `method` it takes the setting. */
  show(request: { uri: Uri; graphIndex: number; method?: Method; explain?: boolean }): Promise<void>;
  /** The graph in the picture, when the panel is the active tab. */
  focused(): { uri: Uri; graphIndex: number } | undefined;
}

function configuredMethod(uri: Uri): Method {
  const configured = workspace.getConfiguration(SETTINGS_SECTION, uri).get('method');
  return METHODS.find((method) => method === configured) ?? DEFAULT_SETTINGS.method;
}

export function registerTourPanel(context: ExtensionContext, connection: Connection): TourPanel {
  let host: PanelHost | undefined;
  const setHost = (next: PanelHost | undefined): void => {
    host = next;
    void commands.executeCommand('setContext', 'cubic.panelOpen', next !== undefined);
  };
  const adopt = (panel: WebviewPanel): PanelHost => {
    const adopted = new PanelHost(panel, context.extensionUri, connection);
    panel.onDidDispose(() => setHost(undefined));
    setHost(adopted);
    return adopted;
  };
  const revealOrCreate = (): PanelHost => {
    if (host) {
      host.reveal();
      return host;
    }
    const beside = { viewColumn: ViewColumn.Beside, preserveFocus: true };
    const panel = window.createWebviewPanel(VIEW_TYPE, 'Tour', beside, { retainContextWhenHidden: true });
    return adopt(panel);
  };
  context.subscriptions.push(
    commands.registerCommand('cubic.exportPicture', () => host?.askExport()),
    window.registerWebviewPanelSerializer(VIEW_TYPE, {
      async deserializeWebviewPanel(panel, state) {
        const saved = readSavedState(state);
        if (!saved || host) {
          panel.dispose();
          return;
        }
        const restored = adopt(panel);
        void restored.follow({ ...saved, uri: Uri.parse(saved.uri) });
      },
    }),
  );
  return {
    focused: () => host?.focused(),
    async show({ uri, graphIndex, method = configuredMethod(uri), explain }) {
      const shown = revealOrCreate();
      await shown.follow({ uri, graphIndex, method, mode: explain ? 'explain' : 'tour' });
    },
  };
}
