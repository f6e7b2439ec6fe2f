import type { Widest } from '../graph/builder.js';
import type { Field, Param, ParamOptions, ParamValue, VectorField } from '../graph/field.js';
import type { Operand } from '../nodes/math/operand.js';

/** Fields by map name. The first is the main map. */
export type Maps = Readonly<Record<string, Field>>;

/** What may be given for a map: a field, or a constant that stands for one. */
export type GivenMaps = Readonly<Record<string, Operand | Param<string>>>;

/** The maps of a material that was given these. A height brings a normal map with it. */
export type MapsOf<Given> = {
  readonly [Name in keyof Given]: Name extends 'color' | 'emissive' ? VectorField : Widest<Given[Name]>;
} & (string extends keyof Given
  ? unknown
  : 'height' extends keyof Given
    ? { readonly normal: VectorField }
    : unknown);

/** What `material` takes. */
export interface MaterialOptions<Given extends GivenMaps = GivenMaps> {
  /** It names the material's files. Default `'material'`. */
  readonly name?: string;
  /** One sentence about it. */
  readonly summary?: string;
  readonly maps: Given;
  /** How deep a height of 1 is, in tile widths. Default 0.02. */
  readonly relief?: number | Param;
  /** Names for parts of the maps, which the material's file and the playground show. */
  readonly nodes?: Readonly<Record<string, Field>>;
  /** The order of the controls. Parameters that are not listed follow, in the order of their first use. */
  readonly params?: readonly Param<ParamValue>[];
}

/** One control of a material. */
export interface MaterialParam extends ParamOptions {
  /** The value that the material's maps have. */
  readonly default: ParamValue;
}

/** Maps that belong together, and the controls that they share. It is frozen plain data. */
export interface Material<M extends Maps = Maps> {
  readonly name: string;
  readonly summary: string;
  readonly params: Readonly<Record<string, MaterialParam>>;
  /** Ordinary fields. The parameters are written into them, except those in `live`. */
  readonly maps: M;
  /** How deep a height of 1 is, in tile widths. */
  readonly relief: number;
  /** The parameters that the maps keep as uniforms. */
  readonly live: readonly string[];
  /** What the material was made from, with its parameters still in place. */
  readonly definition: MaterialOptions;
}
