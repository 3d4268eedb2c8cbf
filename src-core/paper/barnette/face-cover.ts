import { DisjointSets, type Monitor, throwIfCancelled } from '../../base';
import type { EvenSubgraph } from '../../graph';
import type { ColouredFaces } from './face-colouring';

/**
 * The cycle cover C(i) of Algorithm 1, kept as the border between shaded and blank faces. Faces of colour i + 1 are
 * shaded, those of colour i + 2 are blank, and C(i) △ f changes the shade of the face f of colour i, which starts
 * blank.
 */
export class FaceCover {
  cycles: number;
  private readonly shaded: Uint8Array;

  constructor(
    private readonly faces: ColouredFaces,
    private readonly colour: number,
  ) {
    this.shaded = new Uint8Array(faces.count).map((_, face) => (faces.colour[face] === (colour + 1) % 3 ? 1 : 0));
    this.cycles = this.shaded.reduce((sum, shade) => sum + shade, 0);
  }

  /** 1 if the edge is in the cover, else 0. */
  uses(edge: number): number {
    return this.shaded[this.faces.beside[2 * edge]] ^ this.shaded[this.faces.beside[2 * edge + 1]];
  }

  evenSubgraph(): EvenSubgraph {
    return new Uint8Array(this.faces.beside.length >> 1).map((_, edge) => this.uses(edge));
  }

  /** Lines 4 to 6: flips faces until no flip leaves fewer cycles. `onFlip` is called after each. */
  improve(monitor: Monitor, onFlip?: (face: number) => void): void {
    // A pass leaves nothing to gain in its own direction, so one that flips nothing is the last.
    for (let shade = 1; ; shade ^= 1) {
      const flippedAny = this.flipTo(shade, onFlip);
      if (!flippedAny) return;
      throwIfCancelled(monitor);
    }
  }

  /**
   * One pass over the faces of colour i that lack the shade; true if it flipped any. As in Lemma 2, the cover cuts the
   * plane outside a face of length 2k into k + 1 regions that touch it. If r of them have the shade, the flip unites
   * those r and parts the others, which saves 2r − (k + 1) cycles. Regions of the shade only ever merge in a pass, so
   * union–find can follow them.
   */
  private flipTo(shade: number, onFlip?: (face: number) => void): boolean {
    const { shaded } = this;
    const { count, start, across, colour } = this.faces;
    const regions = new DisjointSets(count);
    const uniteAround = (face: number): void => {
      for (let place = start[face]; place < start[face + 1]; place++) {
        if (shaded[across[place]] === shade) regions.union(face, across[place]);
      }
    };
    for (let face = 0; face < count; face++) {
      if (colour[face] === this.colour && shaded[face] === shade) uniteAround(face);
    }

    const cyclesBefore = this.cycles;
    const lastTouchedBy = new Int32Array(count).fill(count);
    for (let face = 0; face < count; face++) {
      if (colour[face] !== this.colour || shaded[face] === shade) continue;
      let saved = -((start[face + 1] - start[face]) / 2 + 1);
      for (let place = start[face]; place < start[face + 1]; place++) {
        if (shaded[across[place]] !== shade) continue;
        const region = regions.find(across[place]);
        if (lastTouchedBy[region] !== face) saved += 2;
        lastTouchedBy[region] = face;
      }
      if (saved <= 0) continue;
      shaded[face] = shade;
      uniteAround(face);
      this.cycles -= saved;
      onFlip?.(face);
    }
    return this.cycles < cyclesBefore;
  }
}
