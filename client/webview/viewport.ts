import { select, type Selection } from 'd3-selection';
import { zoom, zoomIdentity, zoomTransform } from 'd3-zoom';
import type { Point, View } from '../../src-core/drawing';
import type { Camera } from '../../src-core/protocol';

/** Pan and zoom. The wheel zooms at the pointer. */
export class Viewport {
  /** True until the user pans or zooms. A fitted picture is fitted again when the panel changes size. */
  fitted = true;
  private size = { width: 0, height: 0 };
  private readonly behaviour = zoom<HTMLElement, unknown>().clickDistance(3);
  private readonly surface: Selection<HTMLElement, unknown, null, undefined>;

  constructor(
    private readonly element: HTMLElement,
    mayPan: (event: MouseEvent) => boolean,
    changed: () => void,
  ) {
    this.surface = select(element);
    this.behaviour
      .filter((event: MouseEvent) => event.type === 'wheel' || (!event.button && mayPan(event)))
      .on('zoom', ({ sourceEvent }: { sourceEvent: unknown }) => {
        if (sourceEvent) this.fitted = false;
        changed();
      });
    this.surface.call(this.behaviour).on('dblclick.zoom', null);
  }

  get camera(): Camera {
    const { k, x, y } = zoomTransform(this.element);
    return { scale: k, x, y };
  }

  get view(): View {
    return { ...this.camera, ...this.size };
  }

  /** Keeps the top left corner where it is, so that the picture holds still while the legend below it grows. */
  measure(): void {
    this.size = { width: this.element.clientWidth, height: this.element.clientHeight };
  }

  limitZoom(least: number, most: number): void {
    this.behaviour.scaleExtent([least, most]);
  }

  moveTo({ scale, x, y }: Camera): void {
    this.fitted = false;
    this.behaviour.transform(this.surface, zoomIdentity.translate(x, y).scale(scale));
  }

  /** On a point of the layout. */
  centreOn(x: number, y: number, scale: number): void {
    this.moveTo({ scale, x: this.size.width / 2 - scale * x, y: this.size.height / 2 - scale * y });
  }

  zoomBy(factor: number): void {
    this.fitted = false;
    this.behaviour.scaleBy(this.surface, factor);
  }

  panBy(right: number, down: number): void {
    const { scale, x, y } = this.camera;
    this.moveTo({ scale, x: x - right, y: y - down });
  }

  /** In pixels from the picture's corner. */
  pointOf({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = this.element.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }
}
