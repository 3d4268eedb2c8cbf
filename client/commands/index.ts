import { commands, type Disposable, type Uri } from 'vscode';
import { COMPUTE_TOUR_COMMAND } from '../../src-core/protocol';
import type { Connection } from '../connection';
import { showFailure } from '../messages';
import type { TourPanel } from '../panel';
import { copyGraph6 } from './copy-graph6';
import { importGraph } from './import-graph';
import { newGraph } from './new-graph';
import { pasteGraph } from './paste-graph';
import { pickMethod } from './pick-method';
import { findChosenGraph, type ChosenGraph } from './chosen-graph';

type Command = (args: unknown[]) => Promise<void>;

/** A command reports a failure by throwing an error whose message is for the user. */
export function registerCommands(extensionUri: Uri, connection: Connection, panel: TourPanel): Disposable[] {
  const onGraph =
    (act: (graph: ChosenGraph) => Promise<void>, mayBeBlank = false): Command =>
    async (args) => {
      const graph = await findChosenGraph(connection, panel, args, mayBeBlank);
      await act(graph);
    };
  const all: Record<string, Command> = {
    [COMPUTE_TOUR_COMMAND]: onGraph((graph) => panel.show(graph), true),
    'cubic.computeTourWithMethod': onGraph(async (graph) => {
      const method = await pickMethod();
      if (method) await panel.show({ ...graph, method });
    }),
    'cubic.explain': onGraph((graph) => panel.show({ ...graph, explain: true })),
    'cubic.copyGraph6': onGraph((graph) => copyGraph6(connection, graph)),
    'cubic.newGraph': () => newGraph(extensionUri),
    'cubic.importGraph': ([resource]) => importGraph(resource),
    'cubic.pasteGraph': () => pasteGraph(connection),
  };
  return Object.entries(all).map(([id, run]) =>
    commands.registerCommand(id, (...args: unknown[]) => run(args).catch(showFailure)),
  );
}
