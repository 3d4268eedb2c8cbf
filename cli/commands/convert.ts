import { type OutputFormat, writeGraph } from '../../src-core/formats';
import { type Command, noRecord } from './command';

export const convertCommand = (format: OutputFormat): Command => ({
  run: (entry, { report }) => report.write(writeGraph(entry, format)),
  errorRecord: noRecord,
});
