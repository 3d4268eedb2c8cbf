// What the pointer and the keyboard do to the picture.
import { norm, type Point } from '../../src-core/drawing';
import { byId, onClick } from './dom';
import { jumper, pickNextEdge, pickNextVertex } from './picking';
import type { Stage } from './stage';

const ZOOM_STEP = 1.4;
const PAN_STEP = 60;
const MOVE_STEP = 8;
/** A press that wanders less than this many pixels is a click. */
const SLOP = 3;
const ARROWS: Partial<Record<string, Point>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

interface VertexActions {
  reveal(vertex: number): void;
  /** To a point of the layout. */
  move(vertex: number, x: number, y: number): void;
}

function moveTo(stage: Stage, actions: VertexActions, vertex: number, x: number, y: number): void {
  const { view } = stage.viewport;
  actions.move(vertex, (x - view.x) / view.scale, (y - view.y) / view.scale);
  stage.repaint();
}

function listenToPointer(stage: Stage, actions: VertexActions): void {
  const picture = byId('picture');
  let drag: { vertex: number; press: PointerEvent; from: Point } | undefined;
  let dragged = false;
  picture.addEventListener('pointerdown', (press) => {
    picture.classList.remove('keyed');
    picture.focus({ preventScroll: true });
    dragged = false;
    stage.mark({ hovered: undefined, hoveredEdge: undefined, picked: undefined });
    const vertex = press.button === 0 ? stage.draggableAt(press) : undefined;
    if (vertex === undefined) return;
    drag = { vertex, press, from: stage.pointOf(vertex) };
    picture.setPointerCapture(press.pointerId);
  });
  picture.addEventListener('pointermove', (event) => {
    if (!drag) {
      const hovered = event.buttons === 0 ? stage.vertexAt(event) : undefined;
      picture.classList.toggle('on-vertex', hovered !== undefined);
      const hoveredEdge = event.buttons === 0 && hovered === undefined ? stage.edgeAt(event) : undefined;
      if (hovered !== stage.marks.hovered || hoveredEdge !== stage.marks.hoveredEdge) {
        stage.mark({ hovered, hoveredEdge });
      }
      return;
    }
    const [right, down] = [event.clientX - drag.press.clientX, event.clientY - drag.press.clientY];
    dragged ||= norm(right, down) > SLOP;
    if (dragged) moveTo(stage, actions, drag.vertex, drag.from[0] + right, drag.from[1] + down);
  });
  picture.addEventListener('lostpointercapture', () => {
    drag = undefined;
  });
  for (const type of ['pointerleave', 'wheel']) {
    picture.addEventListener(type, () => stage.mark({ hovered: undefined, hoveredEdge: undefined }), { capture: true });
  }
  picture.addEventListener('blur', () => stage.mark({ picked: undefined }));
  picture.addEventListener('click', (event) => {
    if (dragged) return;
    const selected = stage.vertexAt(event);
    stage.mark({ selected });
    if (selected !== undefined) actions.reveal(selected);
  });
}

function listenToKeys(stage: Stage, actions: VertexActions): void {
  const jump = jumper(stage);
  onClick('jump', () => {
    byId('picture').focus({ preventScroll: true });
    jump(1);
  });
  const click = (id: string) => (): void => byId(id).click();
  const keys: Partial<Record<string, (event: KeyboardEvent) => void>> = {
    '+': click('zoomIn'),
    '=': click('zoomIn'),
    '-': click('zoomOut'),
    '0': click('fit'),
    l: click('again'),
    ' ': click('play'),
    ',': click('previous'),
    '.': click('next'),
    home: click('first'),
    end: click('last'),
    '/': () => byId<HTMLInputElement>('find').select(),
    n: () => pickNextVertex(stage, 1),
    p: () => pickNextVertex(stage, -1),
    i: () => pickNextEdge(stage),
    j: ({ shiftKey }) => jump(shiftKey ? -1 : 1),
    escape: () => stage.pick(undefined),
    enter: () => {
      const { selected, picked } = stage.marks;
      const vertex = selected ?? (picked && stage.verticesOf(picked)[0]);
      if (vertex !== undefined) actions.reveal(vertex);
    },
  };
  const arrow = ([right, down]: Point, movesVertex: boolean): void => {
    const { selected } = stage.marks;
    if (!movesVertex || selected === undefined) {
      stage.viewport.panBy(PAN_STEP * right, PAN_STEP * down);
      return;
    }
    const [x, y] = stage.pointOf(selected);
    moveTo(stage, actions, selected, x + MOVE_STEP * right, y + MOVE_STEP * down);
  };
  const picture = byId('picture');
  // The list of keys shows for whoever comes to the picture by Tab.
  picture.addEventListener('keyup', ({ key }) => {
    if (key === 'Tab') picture.classList.add('keyed');
  });
  picture.addEventListener('keydown', (event) => {
    const direction = ARROWS[event.key];
    const action = direction ? () => arrow(direction, event.shiftKey) : keys[event.key.toLowerCase()];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action(event);
  });
}

export function listenToGestures(stage: Stage, actions: VertexActions): void {
  listenToPointer(stage, actions);
  listenToKeys(stage, actions);
  onClick('zoomIn', () => stage.viewport.zoomBy(ZOOM_STEP));
  onClick('zoomOut', () => stage.viewport.zoomBy(1 / ZOOM_STEP));
  onClick('fit', () => stage.fit());
}
