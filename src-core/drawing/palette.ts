/** A colour by its job. A palette turns it into `#rrggbb`. */
export type Role =
  | 'greenFace'
  | 'violetFace'
  | 'orangeFace'
  | 'paper'
  | 'text'
  | 'faint'
  | 'tour'
  | 'doubled'
  | 'bridge'
  | 'chorded'
  | 'fault'
  | 'focus'
  | 'ahead';
export type Ink = Role | `#${string}`;
export type Palette = Readonly<Record<Role, string>>;

/** Also the palette of every export, since papers are printed on white. */
export const LIGHT: Palette = {
  paper: '#ffffff',
  text: '#1f2328',
  faint: '#868d96',
  tour: '#1559a8',
  doubled: '#d1500a',
  bridge: '#f7d774',
  chorded: '#b5e3c6',
  fault: '#d1242f',
  focus: '#ffdf80',
  ahead: '#bdd0e8',
  greenFace: '#bfe6c8',
  violetFace: '#cdbdf0',
  orangeFace: '#ffe0c2',
};

export const DARK: Palette = {
  paper: '#1f1f1f',
  text: '#e2e6ea',
  faint: '#858c95',
  tour: '#5cabff',
  doubled: '#ffa04d',
  bridge: '#75601a',
  chorded: '#22603f',
  fault: '#ff6b6b',
  focus: '#80671a',
  ahead: '#3a5068',
  greenFace: '#1f4d33',
  violetFace: '#45336e',
  orangeFace: '#6e401c',
};

export const HIGH_CONTRAST_LIGHT: Palette = {
  ...LIGHT,
  text: '#000000',
  faint: '#333333',
  tour: '#003a8c',
  doubled: '#a33500',
  bridge: '#f2c12e',
  chorded: '#7fd39f',
};

export const HIGH_CONTRAST_DARK: Palette = {
  ...DARK,
  paper: '#000000',
  text: '#ffffff',
  faint: '#d0d0d0',
  tour: '#6fd3ff',
  doubled: '#ffc247',
  bridge: '#8f7200',
  chorded: '#1b7d49',
};

export function colourOf(ink: Ink, palette: Palette): string {
  return ink.startsWith('#') ? ink : palette[ink as Role];
}

/** Black or white, whichever reads better on the colour. */
export function readableOn(colour: string): string {
  const [red, green, blue] = [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
  return 0.299 * red + 0.587 * green + 0.114 * blue > 140 ? '#000000' : '#ffffff';
}
