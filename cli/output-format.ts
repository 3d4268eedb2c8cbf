// The format that the name after -o asks for.
import { extname } from 'node:path';
import { describeFileName, OUTPUT_FORMATS } from '../src-core/formats';
import { EXIT, Failure } from './failure';
import { type Invocation, RESULT_FORMATS } from './invocation';

/** What each command writes. */
export const FORMATS_OF = {
  tour: [...RESULT_FORMATS, ...OUTPUT_FORMATS],
  check: ['text', 'json'],
  explain: ['text', 'json'],
  convert: OUTPUT_FORMATS,
  draw: ['svg', 'tikz'],
} as const;

type CommandName = Invocation['command'];
type FormatOf<Name extends CommandName> = (typeof FORMATS_OF)[Name][number];

/** Beside the extensions of graph files. */
const FORMAT_OF_EXTENSION = new Map(
  Object.entries({ jsonl: 'json', ndjson: 'json', tour: 'tsplib', svg: 'svg', tex: 'tikz', tikz: 'tikz', tsv: 'tsv' }),
);
const CERTIFICATES = /\.cert(?:\.jsonl?)?$/i;
const PICTURE = /^(?:png|jpe?g|gif|webp|bmp|tiff?|pdf|e?ps|svgz)$/;
const OTHER_FORMAT = /^(?:html?|xml|ya?ml|xlsx?|ods|docx?|odt|rtf|parquet|tsp|d6|zip|tar|tgz|bz2|xz|zst|7z)$/;

function adviceOn(format: string): string {
  if (PICTURE.test(format)) return '"cubic draw" makes pictures, as .svg or .tex.';
  const writer = (['draw', 'convert', 'tour'] as const).find((name) =>
    FORMATS_OF[name].some((each) => each === format),
  );
  return writer ? `"cubic ${writer}" does.` : 'Choose another extension.';
}

/** Nothing, if the extension names no format. One that names a format which the command cannot write is refused. */
export function formatOfOutput<Name extends CommandName>(command: Name, output = ''): FormatOf<Name> | undefined {
  if (output === '') return undefined;
  const extension = (CERTIFICATES.exec(output)?.[0] ?? extname(output)).slice(1).toLowerCase();
  const isForeign = PICTURE.test(extension) || OTHER_FORMAT.test(extension);
  const named =
    (CERTIFICATES.test(output) ? 'certificate' : FORMAT_OF_EXTENSION.get(extension)) ??
    (isForeign ? extension : describeFileName(output).suggested);
  if (named === undefined) return undefined;
  const formats: readonly FormatOf<Name>[] = FORMATS_OF[command];
  const format = formats.find((each) => each === named);
  if (format) return format;
  const refusal = `"cubic ${command}" writes ${formats.join(', ')}. It does not write .${extension} files.`;
  throw new Failure(`${output}: ${refusal} ${adviceOn(named)}`, EXIT.usage);
}
