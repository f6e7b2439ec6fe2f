/** Type-checked as a user's code, against the declaration files that ship. */
import { bakeCpu, compose, createSampler, fbm, perlin } from 'noisetile';
import { encodePng } from 'noisetile/formats';
import { createFileBaker } from 'noisetile/node';
import { marble } from 'noisetile/presets';
import { openTestPage } from 'noisetile/testing';
import { applyPreset } from 'noisetile/three';
import noisetile from 'noisetile/vite';
import { MeshPhysicalMaterial } from 'three';
import { defineConfig } from 'vite';
import named, { uniforms } from './clouds.noise.json?name=sky&glsl';
import glsl from './clouds.noise.json?glsl';
import sized, { width } from './clouds.noise.json?size=300&bits=16&texture';
import url from './clouds.noise.json?texture&size=1024';

/** Compiles only if the value has this very type, so an `any` fails. */
const is =
  <Expected>() =>
  <Actual extends Expected>(_value: 0 extends 1 & Actual ? never : Actual) => {};

const clouds = fbm(perlin({ frequency: [4, 2], hash: 'pcg' }), { octaves: 6 });
is<string>()(compose(clouds).glsl);
is<number>()(createSampler(clouds)(0.25, 0.5));
is<Uint8Array>()(encodePng(await bakeCpu(clouds, { size: 16 })));
is<number>()((await createFileBaker().bake(clouds, 'clouds.png')).channels);
is<string>()((await openTestPage()).renderer);
is<MeshPhysicalMaterial>()(await applyPreset(new MeshPhysicalMaterial(), marble));
for (const text of [glsl, named, url, sized]) is<string>()(text);
is<number>()(width);
is<object>()(uniforms);
defineConfig({ plugins: [noisetile()] });

// @ts-expect-error The options are typed.
perlin({ hash: 'md5' });
