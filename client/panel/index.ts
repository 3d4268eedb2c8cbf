import {
  commands,
  type Disposable,
  type ExtensionContext,
  type Tab,
  TabInputWebview,
  Uri,
  ViewColumn,
  type WebviewPanel,
  window,
  workspace,
} from 'vscode';
import { type Method, METHODS } from '../../src-core/graph';
import { DEFAULT_SETTINGS, readSavedState, SETTINGS_SECTION } from '../../src-core/protocol';
import type { Connection } from '../connection';
import { cubicEditorsInView } from '../text-in-view';
import { CursorWatch } from './cursor';
import { PanelHost } from './host';

/** package.json names it in `workbench.editor.autoLockGroups`, so that files do not open on top of a panel. */
const VIEW_TYPE = 'cubic.tour';

export interface TourPanel {
  /** Solves in the panel that follows the cursor, which opens if need be. Without `method` it takes the setting. */
  show(request: { uri: Uri; graphIndex: number; method?: Method; explain?: boolean }): Promise<void>;
  /** The graph in the picture, when a panel is the active tab. */
  focused(): { uri: Uri; graphIndex: number } | undefined;
}

function configuredMethod(uri: Uri): Method {
  const configured = workspace.getConfiguration(SETTINGS_SECTION, uri).get('method');
  return METHODS.find((method) => method === configured) ?? DEFAULT_SETTINGS.method;
}

function registerRestoring(adopt: (panel: WebviewPanel, locked: boolean) => PanelHost): Disposable {
  return window.registerWebviewPanelSerializer(VIEW_TYPE, {
    async deserializeWebviewPanel(panel, state) {
      const saved = readSavedState(state);
      if (saved) void adopt(panel, saved.locked).follow({ ...saved, uri: Uri.parse(saved.uri) });
      else panel.dispose();
    },
  });
}

/** The last editor group outlives its panel, still locked, and the next file would open beside an empty column. */
function unlockDesertedGroup(): Disposable {
  const isPanel = ({ input }: Tab): boolean => input instanceof TabInputWebview && input.viewType.endsWith(VIEW_TYPE);
  return window.tabGroups.onDidChangeTabs(({ closed }) => {
    const isDeserted = window.tabGroups.all.every(({ tabs }) => tabs.length === 0);
    if (isDeserted && closed.some(isPanel)) void commands.executeCommand('workbench.action.unlockEditorGroup');
  });
}

export function registerTourPanel(context: ExtensionContext, connection: Connection): TourPanel {
  /** The one last used comes first. All but one at most are locked. */
  let hosts: PanelHost[] = [];
  const following = (): PanelHost | undefined => hosts.find((host) => !host.locked);
  const active = (): PanelHost | undefined => hosts.find((host) => host.active);
  const cursor = new CursorWatch(
    connection,
    () => following() !== undefined,
    (graph) => void following()?.turnTo(graph),
  );

  /** The panel that Export and the lock act on. */
  function meant(): PanelHost | undefined {
    const text = window.activeTextEditor?.document.uri.toString();
    return active() ?? following() ?? hosts.find((host) => host.shown()?.uri.toString() === text) ?? hosts.at(0);
  }

  function updateMenus(): void {
    void commands.executeCommand('setContext', 'cubic.panelOpen', hosts.length > 0);
    void commands.executeCommand('setContext', 'cubic.panelLocked', meant()?.locked ?? false);
  }

  function adopt(panel: WebviewPanel, locked: boolean): PanelHost {
    const host = new PanelHost(panel, context.extensionUri, connection);
    const others = (): PanelHost[] => hosts.filter((other) => other !== host);
    // A hidden panel is restored only when it is shown, and another may have begun to follow by then.
    host.setLocked(locked || following() !== undefined);
    hosts.unshift(host);
    panel.onDidChangeViewState(() => {
      if (panel.active) hosts = [host, ...others()];
      updateMenus();
    });
    panel.onDidDispose(() => {
      hosts = others();
      updateMenus();
    });
    updateMenus();
    return host;
  }

  function revealOrCreate(uri: Uri, graphIndex: number): PanelHost {
    const pictured = active()?.shown();
    const isPictured = pictured?.uri.toString() === uri.toString() && pictured.graphIndex === graphIndex;
    const host = isPictured ? active() : following();
    if (host) {
      host.reveal();
      return host;
    }
    const beside = { viewColumn: ViewColumn.Beside, preserveFocus: true };
    const panel = window.createWebviewPanel(VIEW_TYPE, 'Tour', beside, { retainContextWhenHidden: true });
    return adopt(panel, false);
  }

  function lock(): void {
    meant()?.setLocked(true);
    updateMenus();
  }

  /** Two panels that followed would show the same, so the one that has followed until now keeps its graph. */
  function unlock(): void {
    const host = meant();
    if (!host?.locked) return;
    following()?.setLocked(true);
    host.setLocked(false);
    updateMenus();
    cursor.lookSoon(cubicEditorsInView().at(0));
  }

  context.subscriptions.push(
    cursor,
    commands.registerCommand('cubic.exportPicture', () => meant()?.askExport()),
    commands.registerCommand('cubic.lockPanel', lock),
    commands.registerCommand('cubic.unlockPanel', unlock),
    registerRestoring(adopt),
    unlockDesertedGroup(),
  );
  return {
    focused: () => active()?.shown(),
    async show({ uri, graphIndex, method = configuredMethod(uri), explain }) {
      const host = revealOrCreate(uri, graphIndex);
      if (!host.locked) cursor.yieldTo(uri);
      await host.follow({ uri, graphIndex, method, mode: explain ? 'explain' : 'tour' });
    },
  };
}
