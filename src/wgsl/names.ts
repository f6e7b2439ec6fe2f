/** The keywords and reserved words of WGSL, from the sections of its specification with those names. */
const KEYWORDS =
  'alias break case const const_assert continue continuing default diagnostic discard else enable false fn for ' +
  'if let loop override requires return struct switch true var while NULL Self abstract active alignas alignof ' +
  'as asm asm_fragment async attribute auto await become binding_array cast catch class co_await co_return ' +
  'co_yield coherent column_major common compile compile_fragment concept const_cast consteval constexpr ' +
  'constinit crate debugger decltype delete demote demote_to_helper do dynamic_cast enum explicit export extends ' +
  'extern external fallthrough filter final finally friend from fxgroup get goto groupshared highp impl ' +
  'implements import inline instanceof interface layout lowp macro macro_rules match mediump meta mod module ' +
  'move mut mutable namespace new nil noexcept noinline nointerpolation non_coherent noncoherent noperspective ' +
  'null nullptr of operator package packoffset partition pass patch pixelfragment precise precision premerge ' +
  'priv protected pub public readonly ref regardless register reinterpret_cast require resource restrict self ' +
  'set shared sizeof smooth snorm static static_assert static_cast std subroutine super target template this ' +
  'thread_local throw trait try type typedef typeid typename typeof union unless unorm unsafe unsized use using ' +
  'varying virtual volatile wgsl where with writeonly yield';

/** Names that WGSL declares and GLSL does not. They may be redeclared, but the code around needs them. */
const PREDECLARED =
  'array atomic ptr sampler function private workgroup storage read write read_write select saturate bitcast ' +
  'atan2 inverseSqrt faceForward fma dpd[xy] [fiu]32 f16 vec[2-4][fiuh] mat[2-4]x[2-4][fh] texture_\\w+ ' +
  'texture(Load|Store|Dimensions|Sample\\w*)';

const RESERVED = /* @__PURE__ */ new RegExp(`^(_|${`${KEYWORDS} ${PREDECLARED}`.replaceAll(' ', '|')})$`);

export function isReservedInWgsl(name: string): boolean {
  return RESERVED.test(name);
}

/** A name that WGSL accepts for a variable or a struct's member: `from` becomes `from_`. */
export function safeName(name: string): string {
  if (name === '_') return 'unnamed_';
  // A name that could be the result for another name gets longer too, so that no two become one.
  return isReservedInWgsl(name.replace(/_+$/, '')) ? `${name}_` : name;
}

/**
 * The name of something that belongs to the composed function `owner`: `nt_perlin2` becomes `rock__perlin2`.
 * WGSL has no include guards, so each function has its own helpers. No GLSL name may hold `__`, so none clashes.
 */
export function ownedName(owner: string, name: string): string {
  return `${owner}__${name.replace(/^nt_/, '')}`;
}
