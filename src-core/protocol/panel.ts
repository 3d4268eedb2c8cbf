// What the tour panel's host and its page say to each other. Everything here is plain JSON.
import type { Argument, GraphPart, Paragraph } from '../explain';
import type { Guarantee, Method } from '../graph';
import type { Trace } from '../paper';
import type { EditOutcome, EditWish } from './graph-edit';
import type { GraphSnapshot, TourNumbers } from './requests';

/** A larger graph is drawn only when the user asks. */
export const DRAWN_UNASKED_UP_TO = 20_000;

export type Mode = 'tour' | 'explain' | 'why';
export type PictureFormat = 'svg' | 'png' | 'tikz';

/** The graph that the panel follows. */
export interface Subject {
  /** Changes when the user turns to another graph, and not when they edit this one. */
  readonly visit: number;
  readonly uri: string;
  readonly graphNames: readonly string[];
  readonly graphIndex: number;
  readonly n: number;
  readonly m: number;
  readonly solvable: boolean;
  /** Without it the page offers no way to change the graph. */
  readonly editable?: boolean;
}

export type Answer<Value> =
  | { readonly status: 'unasked' | 'waiting' | 'stopped' }
  | { readonly status: 'failed'; readonly message: string; readonly witness?: readonly number[] }
  | { readonly status: 'done'; readonly value: Value };

export interface Answers {
  readonly tour: Answer<TourNumbers>;
  /** The paper's tour when the method is 'best', and otherwise the shortest. */
  readonly rival: Answer<TourNumbers>;
  readonly guarantee: Answer<Guarantee>;
  readonly subtourLp: Answer<number>;
  readonly trace: Answer<Trace>;
  readonly argument: Answer<Argument>;
}

/** All that the page shows. It changes in whole steps, so a walk or a trace always belongs to `graph`. */
export interface PanelModel extends Answers {
  readonly subject: Subject | null;
  /** Null when the graph is too large to draw unasked. */
  readonly graph: GraphSnapshot | null;
  /** Why the picture is not that of the present text. */
  readonly stale: string | null;
  /** The text has changed, and is not read yet. */
  readonly behind: boolean;
  /** The text has no tab. */
  readonly closed: boolean;
  /** The panel keeps to its graph, wherever the cursor goes. */
  readonly locked: boolean;
  readonly mode: Mode;
  readonly method: Method;
  /** While `tour` is waiting, the best so far. */
  readonly interim: TourNumbers | null;
  readonly walk: readonly number[] | null;
  readonly progress: { readonly activity: string; readonly done?: number } | null;
  /** The vertices under the text's cursor. */
  readonly cursor: readonly number[];
}

const UNASKED = { status: 'unasked' } as const;

export const NO_ANSWERS = {
  tour: UNASKED,
  rival: UNASKED,
  guarantee: UNASKED,
  subtourLp: UNASKED,
  trace: UNASKED,
  argument: UNASKED,
  interim: null,
  walk: null,
  progress: null,
} as const satisfies Partial<PanelModel>;

export const EMPTY_MODEL: PanelModel = {
  ...NO_ANSWERS,
  subject: null,
  graph: null,
  stale: null,
  behind: false,
  closed: false,
  locked: false,
  mode: 'tour',
  method: 'best',
  cursor: [],
};

export type HostMessage =
  /** The answer to 'ready' holds the whole model. */
  | { readonly type: 'update'; readonly changes: Partial<PanelModel> }
  /** The answer to 'describe'. With null, or with no answer, the page says what it can tell from the model. */
  | { readonly type: 'description'; readonly id: number; readonly paragraphs: readonly Paragraph[] | null }
  /** The answer to 'edit'. */
  | ({ readonly type: 'edited' } & EditOutcome)
  | { readonly type: 'export'; readonly format: PictureFormat };

export type PageMessage =
  | { readonly type: 'ready' | 'stop' | 'resume' | 'drawAnyway' | 'copyWalk' | 'askExport' | 'needTrace' }
  | { readonly type: 'reopen' | 'needArgument' }
  | { readonly type: 'pickGraph'; readonly graphIndex: number }
  | { readonly type: 'pickMethod'; readonly method: Method }
  | { readonly type: 'pickMode'; readonly mode: Mode }
  | { readonly type: 'describe'; readonly id: number; readonly part: GraphPart }
  | { readonly type: 'edit'; readonly wish: EditWish; readonly visit: number; readonly version: number }
  | { readonly type: 'reveal'; readonly vertex: number }
  /** A PNG is in base64. Null when nothing is drawn. */
  | { readonly type: 'picture'; readonly format: PictureFormat; readonly content: string | null };
