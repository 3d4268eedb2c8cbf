import { type Faces, type Graph, NONE } from '../../graph';

export interface ColouredFaces extends Faces {
  /** 0, 1 or 2 for each face; faces that share an edge differ. */
  readonly colour: Int8Array;
  /** The faces on the two sides of edge e, at 2e and 2e + 1. */
  readonly beside: Int32Array;
  /** For each place on a face, the face on the other side of its edge. */
  readonly across: Int32Array;
}

/**
 * Line 1 of Algorithm 1. Once two adjacent faces have colours the rest are forced, since the faces around any face
 * alternate.
 */
export function colourFaces({ m }: Graph, faces: Faces): ColouredFaces {
  const { count, start, edges } = faces;
  const beside = new Int32Array(2 * m).fill(NONE);
  const faceAt = new Int32Array(2 * m);
  for (let face = 0; face < count; face++) faceAt.fill(face, start[face], start[face + 1]);
  for (let place = 0; place < edges.length; place++) {
    const edge = edges[place];
    const side = beside[2 * edge] === NONE ? 0 : 1;
    beside[2 * edge + side] = faceAt[place];
  }
  const across = edges.map((edge, place) => beside[2 * edge] ^ beside[2 * edge + 1] ^ faceAt[place]);

  const colour = new Int8Array(count).fill(NONE);
  colour[0] = 0;
  colour[across[0]] = 1;
  const queue = [0, across[0]];
  for (const face of queue) {
    let known = start[face];
    while (colour[across[known]] === NONE) known++;
    const knownColour = colour[across[known]];
    for (let place = start[face]; place < start[face + 1]; place++) {
      if (colour[across[place]] !== NONE) continue;
      colour[across[place]] = (place ^ known) & 1 ? 3 - colour[face] - knownColour : knownColour;
      queue.push(across[place]);
    }
  }
  return { ...faces, colour, beside, across };
}
