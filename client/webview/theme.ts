import { DARK, HIGH_CONTRAST_DARK, HIGH_CONTRAST_LIGHT, LIGHT, type Palette } from '../../src-core/drawing';

/** In this order, because a light high-contrast theme has both of the first two classes. */
const PALETTES: readonly (readonly [string, Palette])[] = [
  ['vscode-high-contrast-light', HIGH_CONTRAST_LIGHT],
  ['vscode-high-contrast', HIGH_CONTRAST_DARK],
  ['vscode-dark', DARK],
];

export function themePalette(): Palette {
  const palette = PALETTES.find(([name]) => document.body.classList.contains(name))?.[1] ?? LIGHT;
  return {
    ...palette,
    paper: getComputedStyle(document.body).getPropertyValue('--vscode-editor-background').trim() || palette.paper,
  };
}

export function onThemeChange(listener: () => void): void {
  const observer = new MutationObserver(listener);
  observer.observe(document.body, { attributeFilter: ['class'] });
  observer.observe(document.documentElement, { attributeFilter: ['style'] });
}
