// Stands in front of the real worker. The seed of a solve picks a way to go wrong, or to go on for ever.
const { parentPort } = module.require('node:worker_threads');

const improve = ({ graph: { n } }) =>
  parentPort.postMessage({
    status: 'improved',
    solution: { method: 'best', length: 99, walk: new Int32Array(1), lowerBound: n, optimal: false },
  });

const TROUBLES = {
  101: () => process.exit(3),
  102: () => {
    throw new Error('a fault');
  },
  103: () => {
    for (const hoard = []; ;) hoard.push(new Array(10_000).fill(0.5));
  },
  /** Like GLPK, it never looks at the flag. */
  104: (order) => {
    parentPort.postMessage({ status: 'progress', activity: 'Spinning', done: 0.5 });
    improve(order);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
  },
  /** The job itself throws, inside the real worker. */
  105: (order, realListener) => realListener({ ...order, graph: null }),
};

const listen = parentPort.on.bind(parentPort);
parentPort.on = (event, listener) =>
  listen(event, event === 'message' ? (order) => (TROUBLES[order.input?.seed] ?? listener)(order, listener) : listener);
module.require('./real-worker.js');
