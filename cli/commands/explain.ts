import { traceToJson, traceToText } from '../../src-core/explain';
import { vertexName } from '../../src-core/graph';
import { explain } from '../../src-core/paper';
import { printable } from '../report';
import { type Command, jsonError, noRecord } from './command';
import { solvable } from './solvable';

export function explainCommand(json: boolean): Command {
  return {
    async run(entry, { report, monitor }) {
      const trace = await explain(solvable(entry, report).graph, monitor);
      if (json) {
        report.write(
          `${JSON.stringify({ name: entry.name, ...traceToJson(trace, (vertex) => vertexName(entry, vertex)) })}\n`,
        );
      } else {
        const text = traceToText(trace, (vertex) => printable(vertexName(entry, vertex)));
        report.write(`${printable(entry.name)}\n\n${text.trimEnd()}\n\n`);
      }
    },
    errorRecord: json ? jsonError : noRecord,
  };
}
