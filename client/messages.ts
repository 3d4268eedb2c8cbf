import { window } from 'vscode';

/** A notification turns `[text](command:…)` into a link, and messages quote the user's files. */
const withoutLinks = (text: string): string => text.replaceAll('](', ']\u200b(');

/** A quick pick turns `$(name)` into an icon. */
export const withoutIcons = (text: string): string => text.replaceAll('$(', '$\u200b(');

export function showFailure(error: unknown): void {
  // Without a button, a notification is cut off after one line, often before the cause.
  void window.showErrorMessage(withoutLinks(error instanceof Error ? error.message : String(error)), 'OK');
}

export function showBriefly(text: string): void {
  window.setStatusBarMessage(withoutIcons(text), 4000);
}
