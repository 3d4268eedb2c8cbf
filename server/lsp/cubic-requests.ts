// The requests of src-core/protocol/requests.ts.
import type { CancellationToken } from 'vscode-languageserver';
import type { ClientNotifications, Params, RequestName, Result } from '../../src-core/protocol';
import { itemAt, verticesOf } from '../documents/cursor-item';
import { hoverOfPart } from '../features/hover';
import { graphEdit } from '../features/graph-edits';
import { snapshotOf } from '../features/snapshot';
import { argueBound, certifyGraph, compareMethod, findGraph, resultOf, solveGraph } from '../features/solving';
import { summaryOf } from '../features/summary';
import type { Session } from './session';

const MAX_VERTICES_AT = 10_000;

type Handlers = {
  [Name in RequestName]: (session: Session, params: Params<Name>, token: CancellationToken) => Promise<Result<Name>>;
};

const HANDLERS: Handlers = {
  async 'cubic/graphs'({ documents }, { uri }) {
    const reading = await documents.reading(uri);
    return reading
      ? { version: reading.version, graphs: reading.graphs.map((view) => summaryOf(reading, view)) }
      : null;
  },
  async 'cubic/summary'({ documents }, { uri, position }) {
    const reading = await documents.reading(uri);
    const view = reading?.graphNear(reading.offset(position));
    return reading && view ? summaryOf(reading, view) : null;
  },
  async 'cubic/graph'(session, ref) {
    const found = await findGraph(session, ref);
    return found ? snapshotOf(found.reading, found.view, session.settings) : null;
  },
  async 'cubic/verticesAt'({ documents }, { uri, position }) {
    const reading = await documents.reading(uri);
    const view = reading?.graphAt(reading.offset(position));
    if (!reading || !view) return null;
    const vertices = verticesOf(itemAt(reading, reading.offset(position))).slice(0, MAX_VERTICES_AT);
    return { version: reading.version, graphIndex: view.index, vertices };
  },
  async 'cubic/vertexRange'(session, params) {
    const found = await findGraph(session, params);
    const mention = found?.view.source.vertexMention[params.vertex];
    return found && mention !== undefined ? found.reading.range(found.view.source.map.span(mention)) : null;
  },
  async 'cubic/describe'(session, params) {
    const found = await findGraph(session, params);
    return found ? hoverOfPart(found.view, params.part, session.workers) : null;
  },
  'cubic/edit': async ({ documents }, params) => graphEdit(await documents.reading(params.uri), params),
  'cubic/solve': solveGraph,
  'cubic/compare': compareMethod,
  'cubic/guarantee': resultOf('guarantee'),
  'cubic/subtourLp': resultOf('subtourLp'),
  'cubic/explain': resultOf('explain'),
  'cubic/argument': argueBound,
  'cubic/certificate': certifyGraph,
};

export function serveCubicRequests(session: Session): void {
  const serve = <Name extends RequestName>(name: Name): void =>
    void session.connection.onRequest(name, (params: Params<Name>, token: CancellationToken) => {
      session.wantsNotifications = true;
      return HANDLERS[name](session, params, token);
    });
  for (const name of Object.keys(HANDLERS)) serve(name as RequestName);
  session.connection.onNotification('cubic/stop', async (ref: ClientNotifications['cubic/stop']) => {
    // It takes the same steps as a request to solve, so that it cannot overtake one.
    await session.settingsFetched;
    (await findGraph(session, ref))?.view.cache.stopAll();
  });
}
