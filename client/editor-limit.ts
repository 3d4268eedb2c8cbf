/** VS Code shows a longer text, but never passes it to an extension. */
export const MAX_EDITOR_CHARACTERS = 50 * 2 ** 20;

export const TOO_LARGE_TO_EDIT =
  'exceeds the 50 MB that VS Code lets an extension read. Use the command line: cubic tour FILE.';
