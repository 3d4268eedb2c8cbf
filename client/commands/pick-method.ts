import { window, workspace } from 'vscode';
import { contributes } from '../../package.json';
import type { Method } from '../../src-core/graph';
import { SETTINGS_SECTION } from '../../src-core/protocol';

/** Describes the methods in the words of the setting. */
export async function pickMethod(): Promise<Method | undefined> {
  const setting = contributes.configuration.properties['cubic.method'];
  const configured = workspace.getConfiguration(SETTINGS_SECTION).get('method');
  const items = setting.enum.map((method, index) => ({
    method: method as Method,
    label: setting.enumItemLabels[index],
    description: method === configured ? '(default)' : undefined,
    detail: setting.enumDescriptions[index],
  }));
  return (await window.showQuickPick(items, { title: 'Compute Tour with Method' }))?.method;
}
