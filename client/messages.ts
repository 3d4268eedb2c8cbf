import { window } from 'vscode';

/** A notification turns `[text](command:…)` into a link, and messages quote the user's files. */
const withoutLinks = (text: string): string => text.replaceAll('](', ']\u200b(');

/** A quick pick turns `$(name)` into an icon. */
export const withoutIcons = (text: string): string => text.replaceAll('$(', '$\u200b(');

export function showFailure(error: unknown): void {
  // Without a button, a notification is cut off after one line, often before the cause.
  void window.showErrorMessage(withoutLinks(error instanceof Error ? error.message : String(error)), 'OK');
}

/** A failure that has a way out. Gives whether the user takes it. */
export async function offerAfterFailure(message: string, action: string): Promise<boolean> {
  return (await window.showErrorMessage(withoutLinks(message), action)) === action;
}

export function showBriefly(text: string): void {
  window.setStatusBarMessage(withoutIcons(text), 4000);
}
