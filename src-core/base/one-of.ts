/** The value if it is one of the choices, and otherwise the fallback. */
export function oneOf<Choice>(choices: readonly Choice[], value: unknown, fallback: Choice = choices[0]): Choice {
  return choices.find((choice) => choice === value) ?? fallback;
}
