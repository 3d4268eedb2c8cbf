import { LogLevel, type LogOutputChannel, workspace } from 'vscode';
import { SETTINGS_SECTION } from '../src-core/protocol';

const TRACE_SETTING = 'trace.server';

function levelOfSetting(): LogLevel {
  const setting = workspace.getConfiguration(SETTINGS_SECTION).get(TRACE_SETTING, 'off');
  return setting === 'off' ? LogLevel.Info : LogLevel.Trace;
}

/**
 * The language client traces only while its trace channel's level is Trace, and then even if the setting is `off`.
 * This view of `output` takes its level from the setting and writes at Info, so that the setting alone decides.
 */
export function traceChannel(output: LogOutputChannel): LogOutputChannel {
  const overrides: Pick<LogOutputChannel, 'logLevel' | 'onDidChangeLogLevel' | 'trace'> = {
    get logLevel() {
      return levelOfSetting();
    },
    onDidChangeLogLevel: (listener) =>
      workspace.onDidChangeConfiguration((change) => {
        if (change.affectsConfiguration(`${SETTINGS_SECTION}.${TRACE_SETTING}`)) listener(levelOfSetting());
      }),
    trace: (message) => output.info(message),
  };
  return Object.create(output, Object.getOwnPropertyDescriptors(overrides));
}
