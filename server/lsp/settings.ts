import { oneOf } from '../../src-core/base';
import { METHODS } from '../../src-core/graph';
import { DEFAULT_SETTINGS, type Settings, type SeveritySetting } from '../../src-core/protocol';

const SEVERITIES: readonly SeveritySetting[] = ['error', 'warning', 'information', 'hint', 'off'];

const field = (object: unknown, key: string): unknown =>
  typeof object === 'object' && object !== null ? Reflect.get(object, key) : undefined;

/** Whatever is missing or makes no sense keeps its value in `fallback`. */
export function readSettings(section: unknown, fallback = DEFAULT_SETTINGS): Settings {
  const timeLimit = field(section, 'timeLimit');
  const chosen = field(section, 'severity');
  const severities = Object.entries(fallback.severity).map(([code, usual]) => [
    code,
    oneOf(SEVERITIES, field(chosen, code), usual),
  ]);
  return {
    method: oneOf(METHODS, field(section, 'method'), fallback.method),
    timeLimit: typeof timeLimit === 'number' && timeLimit >= 0 ? timeLimit : fallback.timeLimit,
    inlayHints: {
      contributions: oneOf(
        [true, false],
        field(field(section, 'inlayHints'), 'contributions'),
        fallback.inlayHints.contributions,
      ),
    },
    severity: Object.fromEntries(severities) as Settings['severity'],
  };
}
