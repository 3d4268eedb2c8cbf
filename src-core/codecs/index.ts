// graph6 and sparse6, which both the language and the file readers use.
export { errorAtLine, FormatError, orError, type Place, quoted, startOfLine } from './format-error';
export { decodeGraph6, encodeGraph6, encodeSparse6 } from './graph6';
