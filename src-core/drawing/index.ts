// Layouts, scenes, and the pictures made of them.
export { argumentScene } from './argument-scene';
export { compose, metricsOf, pointOf, scaleToFit, segmentOf, type View } from './compose';
export { drawGraph } from './draw-graph';
export { figure, figureTitle, marginOf, samplePrimitives, sampleWidth } from './figure';
export { layoutByHand, SAVED_SPACING } from './layout/by-hand';
export { shortened } from './labels';
export { layOut } from './layout';
export { completePositions, keptPositions, type NamedEdges } from './layout/carry';
export { replacementFor, respaced } from './layout/edited';
export { boxOf, norm } from './layout/geometry';
export {
  CannotDraw,
  type Layout,
  type LayoutChoice,
  type LayoutName,
  LAYOUTS,
  MAX_DRAWN_VERTICES,
} from './layout/layout';
export { DARK, HIGH_CONTRAST_DARK, HIGH_CONTRAST_LIGHT, LIGHT, type Palette } from './palette';
export {
  type Areas,
  BASELINE_DROP,
  type Discs,
  FONT_FAMILY,
  type Labels,
  type Lines,
  type Point,
  type Primitive,
  type Segment,
} from './picture';
export { edgeNear, pointAlong } from './pointing';
export { decimal } from './rounding';
export { type Colouring, COLOURINGS, type LegendEntry, type Scene } from './scene';
export { stepLayout, stepScene } from './step-scene';
export { toSvg } from './svg';
export { toTikz } from './tikz';
export { tourScene } from './tour-scene';
