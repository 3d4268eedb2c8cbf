/** For a coordinate or a size in an exported picture. */
export const round = (value: number): number => Math.round(value * 100) / 100;

/** For a reader: at most so many places, with no trailing zeros. */
export const decimal = (value: number, places = 3): string => String(Number(value.toFixed(places)));
