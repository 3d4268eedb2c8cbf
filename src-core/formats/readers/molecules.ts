// Chemists' files. Those that list bonds give the skeleton: hydrogens are left out, and any bond is one edge.
import { errorAtLine, orError, quoted, startOfLine } from '../../codecs';
import type { FoundGraph, Results } from '../entry';
import { type Line, linesOf, mostly, sampleLines } from '../input/lines';
import { GraphBuilder, type Label, toLabel } from './builder';

class Molecule {
  readonly elements = new Map<Label, string>();
  readonly bonds: [Label, Label, number][] = [];

  constructor(readonly line: number) {}

  skeleton(name?: string): FoundGraph {
    const builder = new GraphBuilder(this.line);
    const isKept = (atom: Label): boolean => !/^[HDT]$/.test(this.elements.get(atom) ?? '');
    for (const atom of this.elements.keys()) if (isKept(atom)) builder.addVertex(atom, this.line);
    const seen = new Set<string>();
    for (const [from, to, line] of this.bonds) {
      const stranger = [from, to].find((atom) => !this.elements.has(atom));
      if (stranger !== undefined) throw errorAtLine(line, `This bond names ${quoted(stranger)}, which is no atom.`);
      const bond = [from, to].sort().join();
      if (isKept(from) && isKept(to) && !seen.has(bond)) builder.addEdge(from, to, line);
      seen.add(bond);
    }
    const found = builder.finish('undirected', name);
    const hydrogens = this.elements.size - found.graph.n;
    const message = `Hydrogen atoms are left out: ${hydrogens} of ${this.elements.size} atoms.`;
    return hydrogens > 0 ? { ...found, warnings: [{ message, place: startOfLine(this.line) }] } : found;
  }
}

const COUNTS = /^[ \d]{6,}.{0,30}V[23]000 *$/im;

export const isMolfile = (start: string): boolean => COUNTS.test(start);

function addV2000(molecule: Molecule, [counts, ...rows]: readonly Line[]): void {
  const column = ({ text }: Line, index: number): Label => toLabel(text.slice(3 * index, 3 * index + 3).trim());
  const atoms = Number(column(counts, 0));
  const bonds = Number(column(counts, 1));
  if (!(rows.length >= atoms + bonds)) {
    throw errorAtLine(counts.line, 'This molfile has fewer atoms and bonds than this line announces.');
  }
  rows.slice(0, atoms).forEach(({ text }, index) => molecule.elements.set(index + 1, /[A-Z]\w*/.exec(text)?.[0] ?? ''));
  for (const row of rows.slice(atoms, atoms + bonds)) molecule.bonds.push([column(row, 0), column(row, 1), row.line]);
}

function addV3000(molecule: Molecule, rows: readonly Line[]): void {
  let block = '';
  let isContinued = false;
  for (const { text, line } of rows) {
    const [first, second, from = '', to = ''] = text.trim().split(/\s+/).slice(2);
    if (first === 'END' && second === 'CTAB') return;
    if (first === 'BEGIN' || first === 'END') block = first === 'BEGIN' ? second : '';
    else if (!isContinued && block === 'ATOM') molecule.elements.set(toLabel(first ?? ''), second);
    else if (!isContinued && block === 'BOND') molecule.bonds.push([toLabel(from), toLabel(to), line]);
    isContinued = text.endsWith('-');
  }
  throw errorAtLine(molecule.line, 'This molfile is truncated: it has no END CTAB.');
}

function readRecord(rows: readonly Line[]): FoundGraph {
  const at = rows.findIndex(({ text }) => COUNTS.test(text));
  if (at < 0) throw errorAtLine(rows[0].line, 'This molfile has no line of counts that ends in V2000 or V3000.');
  const molecule = new Molecule(rows[at].line);
  (/V3000/i.test(rows[at].text) ? addV3000 : addV2000)(molecule, rows.slice(at));
  return molecule.skeleton(rows.find(({ line }) => line === molecule.line - 3)?.text.trim());
}

export function* readMolfiles(text: string): Results {
  let rows: Line[] = [];
  let hasCounts = false;
  for (const row of linesOf(text, 1, false)) {
    const isEnd = row.text.startsWith('$$$$');
    const isCounts = COUNTS.test(row.text);
    if (isEnd || (isCounts && hasCounts)) {
      const done = rows;
      if (done.length > 0) yield orError(() => readRecord(done));
      rows = isEnd ? [] : done.slice(-3);
      hasCounts = false;
    }
    hasCounts ||= isCounts;
    if (!isEnd && row.text.trim() !== '') rows.push(row);
  }
  if (rows.length > 0) yield readRecord(rows);
}

const toSdf = (extension: string): string => `Convert it to a molfile, as with "obabel in.${extension} -O out.sdf".`;

export const isPdb = (start: string): boolean => /^(?:ATOM {2}|HETATM)[ \d]{5} .*\d\.\d{3}/m.test(start);

export function* readPdb(text: string): Results {
  let molecule: Molecule | undefined;
  const finish = (done: Molecule): FoundGraph => {
    if (done.bonds.length > 0) return done.skeleton();
    throw errorAtLine(done.line, `This PDB file has coordinates, but no CONECT records of bonds. ${toSdf('pdb')}`);
  };
  for (const { text: row, line } of linesOf(text)) {
    const isAtom = /^(?:ATOM|HETATM)/.test(row);
    const done = molecule;
    if (done && (row === 'END' || (isAtom && done.bonds.length > 0))) {
      yield orError(() => finish(done));
      molecule = undefined;
    }
    if (!isAtom && !row.startsWith('CONECT')) continue;
    molecule ??= new Molecule(line);
    const serials = row.slice(6, isAtom ? 11 : 31).match(/ *\d{1,5}/g) ?? [];
    const fields = /\d{6}/.test(row.slice(6, 31)) ? (row.slice(6, 31).match(/.{5}/g) ?? []) : serials;
    const [atom = '', ...others] = fields.map((field) => toLabel(field.trim()));
    if (isAtom) molecule.elements.set(atom, row.slice(76, 78).trim() || (/[A-Z]+/.exec(row.slice(12))?.[0] ?? ''));
    else for (const other of others) molecule.bonds.push([atom, other, line]);
  }
  if (molecule) yield finish(molecule);
}

export function isXyz(start: string): boolean {
  const lines = sampleLines(start, 6);
  // A matrix with letters for labels looks the same, but holds only 0 and 1.
  if (!lines.some((line) => /\.\d*[1-9]|[2-9]\.|-\d/.test(line))) return false;
  return mostly(lines, (line) => /^(?:[A-Z][a-z]?|6)(?:\s+[-+]?\d*\.\d+(?:[eE][-+]?\d+)?){3}/.test(line));
}

export function refuseXyz(): never {
  throw errorAtLine(1, `This is an xyz file, which has atoms' coordinates but no bonds. ${toSdf('xyz')}`);
}

/** A string of atoms that closes a ring or has a branch. No graph6 has digits or round brackets. */
function looksLikeSmiles(line: string): boolean {
  const [word] = line.split(/\s/, 1);
  const bare = word.replace(/\[\d*[A-Za-z][\w@+-]*\]|Cl|Br/g, 'C');
  if (!/^[BCNOPSFIcnops][BCNOPSFIcnops\d()=#%/\\.-]{3,}$/.test(bare) || !/c.*c.*c/i.test(bare)) return false;
  return /\(.+\)|(\d).*[a-z].*\1/i.test(bare);
}

export const isSmiles = (start: string): boolean =>
  mostly(
    sampleLines(start, 20).filter((line) => !/^smiles\b/i.test(line)),
    (line) => looksLikeSmiles(line.slice(0, 400)),
  );

export function refuseSmiles(): never {
  throw errorAtLine(1, `This is SMILES, which Cubic does not read. ${toSdf('smi')}`);
}
