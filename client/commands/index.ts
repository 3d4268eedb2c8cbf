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
import { findTarget, type Target } from './target';

type Command = (args: unknown[]) => Promise<void>;

/** A command reports a failure by throwing an error whose message is for the user. */
export function registerCommands(extensionUri: Uri, connection: Connection, panel: TourPanel): Disposable[] {
  const onGraph =
    (act: (target: Target) => Promise<void>): Command =>
    async (args) =>
      act(await findTarget(connection, panel, args));
  const all: Record<string, Command> = {
    [COMPUTE_TOUR_COMMAND]: onGraph((target) => panel.show(target)),
    'cubic.computeTourWithMethod': onGraph(async (target) => {
      const method = await pickMethod();
      if (method) await panel.show({ ...target, method });
    }),
    'cubic.explain': onGraph((target) => panel.show({ ...target, explain: true })),
    'cubic.copyGraph6': onGraph((target) => copyGraph6(connection, target)),
    'cubic.newGraph': () => newGraph(extensionUri),
    'cubic.importGraph': ([resource]) => importGraph(resource),
    'cubic.pasteGraph': () => pasteGraph(connection),
  };
  return Object.entries(all).map(([id, run]) =>
    commands.registerCommand(id, (...args: unknown[]) => run(args).catch(showFailure)),
  );
}
