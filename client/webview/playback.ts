import { withCommas } from '../../src-core/base';
import { argumentScene, type Layout, type Scene, shortened, stepLayout, stepScene } from '../../src-core/drawing';
import { type Argument, sentenceOf, stepsOf } from '../../src-core/explain';
import type { Steps } from '../../src-core/paper';
import type { GraphSnapshot, Options, PanelModel } from '../../src-core/protocol';
import { byId, onChoice, setContent, setOptions } from './dom';
import { type Pace, Player } from './player';
import { edgeListOf, sceneOfTour } from './scenes';
import { valueOf } from './summary';

const READING_PACE: Pace = { milliseconds: 4000, stride: 1 };
const ARGUING_PACE: Pace = { milliseconds: 6000, stride: 1 };
const LONGEST_PLAY_MS = 30_000;

/** One step as it is shown. */
export interface Frame {
  readonly scene: Scene;
  /** Where the scene has vertices that the graph lacks. */
  readonly layout?: Layout;
  /** The vertex that the walk has reached. */
  readonly walker?: number;
  /** A vertex that should be in view. */
  readonly focus?: number;
  /** For an exported picture of a step of the explanation. */
  readonly caption?: string;
}

function walkingPace(length: number): Pace {
  const milliseconds = Math.max(80, Math.min(450, LONGEST_PLAY_MS / 2 / length));
  return { milliseconds, stride: Math.ceil((length * milliseconds) / LONGEST_PLAY_MS) || 1 };
}

/** What the player steps through: the walk, the paper's algorithm, or the argument for the lower bound. */
export class Playback {
  private readonly player: Player;
  private steps: Steps | undefined;
  private argument: Argument | undefined;
  /** The walk, the trace or the argument that the player holds. */
  private source: unknown = 'nothing yet';
  private names: readonly string[] = [];

  /** The two steps outlast an edit and a turn to the tour. */
  constructor(
    public explainedStep: number,
    public whyStep: number,
    stepped: () => void,
  ) {
    this.player = new Player(() => {
      if (this.steps) this.explainedStep = this.player.step;
      if (this.argument) this.whyStep = this.player.step;
      stepped();
    });
    onChoice('chapters', (index) => this.player.goTo(this.steps?.stages[Number(index)].first ?? Number(index)));
  }

  follow({ mode, graph, walk, trace: answer, argument: argued }: PanelModel): void {
    const trace = mode === 'explain' && graph ? valueOf(answer) : undefined;
    const argument = mode === 'why' && graph ? valueOf(argued) : undefined;
    const source = { tour: walk, explain: trace, why: argument }[mode];
    const names = graph?.vertexNames ?? [];
    byId('explanation').hidden = mode === 'tour';
    byId('explanation').dataset.mode = mode;
    byId('copyWalk').hidden = mode !== 'tour';
    byId('chapters').hidden = !trace && !argument;
    byId('lengthSoFar').hidden = !trace && !argument;
    if (mode === 'why' && !argument) this.tell(argued.status === 'waiting' ? 'Writing and checking the proof…' : '');
    if (mode !== 'why' && !trace) this.tell(answer.status === 'waiting' ? 'Running the paper’s algorithm…' : '');
    if (!source) this.sayPosition('');
    if (source === this.source && (!trace || names === this.names)) return;
    this.source = source;
    this.names = names;
    this.argument = argument;
    this.steps = trace && stepsOf(trace, (vertex) => shortened(names[vertex]));
    const length = mode === 'tour' && walk ? walk.length - 1 : 0;
    if (this.steps) this.player.load(this.steps.count - 1, READING_PACE, this.explainedStep);
    else if (argument) this.player.load(argument.length - 1, ARGUING_PACE, this.whyStep);
    else this.player.load(length, walkingPace(length));
  }

  /** Whether Explain has yet to reach its last step, which is the tour. */
  get isOnTheWay(): boolean {
    return this.steps !== undefined && this.player.step < this.steps.count - 1;
  }

  /** Also puts the step into words. */
  frame(graph: GraphSnapshot, model: PanelModel, options: Options, layout: Layout): Frame {
    const { steps } = this;
    const index = this.player.step;
    if (this.argument) return this.argumentFrame(this.argument, graph, options);
    if (steps) {
      const step = steps.at(index);
      this.tell(step.sentence, step.length, '');
      setOptions(
        byId('chapters'),
        steps.stages.map(({ title }) => title),
        steps.stages.findLastIndex(({ first }) => first <= index),
      );
      this.sayPosition(`${withCommas(index + 1)} of ${withCommas(steps.count)}`);
      const scene = stepScene(step, edgeListOf(graph), graph.vertexNames, options.names);
      return { scene, layout: stepLayout(step, layout), focus: step.markedVertices.at(0), caption: step.sentence };
    }
    const walk = model.mode === 'tour' ? model.walk : null;
    const scene = sceneOfTour(graph, { ...model, walk }, options, index);
    if (!walk) return { scene };
    const [from, to] = [index - 1, index].map((at) => graph.vertexNames[walk[at]]);
    this.sayPosition(
      index === 0 ? `Starts at ${to}` : `${withCommas(index)} of ${withCommas(walk.length - 1)}: ${from} → ${to}`,
    );
    return index === 0 ? { scene } : { scene, walker: walk[index], focus: walk[index] };
  }

  private argumentFrame(argument: Argument, graph: GraphSnapshot, options: Options): Frame {
    const index = this.player.step;
    const step = argument[index];
    const sentence = sentenceOf(step, (vertex) => shortened(graph.vertexNames[vertex]));
    const gain = step.total - (argument[index - 1] ?? step).total;
    const titles = argument.map(({ title }) => title);
    setContent(byId('sentence'), sentence);
    setContent(byId('lengthSoFar'), `At least ${withCommas(step.total)}${gain > 0 ? ` (+${withCommas(gain)})` : ''}`);
    setOptions(byId('chapters'), titles, index);
    this.sayPosition(`${index + 1} of ${argument.length}`);
    const scene = argumentScene(step, edgeListOf(graph), graph.vertexNames, options.names);
    return { scene, focus: step.marks.clashes?.at(0), caption: sentence };
  }

  private tell(sentence: string, length?: number, withoutLength = 'No tour yet'): void {
    setContent(byId('sentence'), sentence);
    setContent(byId('lengthSoFar'), length === undefined ? withoutLength : `Length so far: ${withCommas(length)}`);
  }

  private sayPosition(text: string): void {
    setContent(byId('position'), text);
    byId('step').ariaValueText = text;
  }
}
