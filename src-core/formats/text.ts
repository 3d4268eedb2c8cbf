import type { FoundGraph } from './entry';
import { FormatError } from './format-error';
import type { InputFormat } from './names';

export async function* readText(_bytes: Uint8Array, _from?: InputFormat, _suggested?: InputFormat): AsyncGenerator<(FoundGraph | FormatError)[]> {
  yield [new FormatError('This format is not read yet.')];
}
