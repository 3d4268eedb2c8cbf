import { figure, toSvg, toTikz } from '../../src-core/drawing';
import type { PictureFormat } from '../../src-core/protocol';
import { paint } from './paint';
import type { Drawing } from './stage';

/** About 300 dots an inch. */
const PNG_DENSITY = 3;

/** The whole drawing, whatever the zoom and the theme. A PNG is in base64. */
export function exported(format: PictureFormat, title: string, { scene, layout }: Drawing): string {
  const picture = figure(title, scene, layout);
  if (format !== 'png') return format === 'svg' ? toSvg(picture) : toTikz(picture);
  const canvas = document.createElement('canvas');
  paint(canvas, picture, PNG_DENSITY);
  return canvas.toDataURL('image/png').split(',')[1];
}
