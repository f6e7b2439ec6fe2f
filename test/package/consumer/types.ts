/** Type-checked as a user's code, against the declaration files that ship. */
import {
  bakeCpu,
  channel,
  clamp,
  compose,
  createSampler,
  fbm,
  type Field,
  mix,
  multiply,
  normal,
  pack,
  perlin,
  ramp,
  type Sampler,
  warp,
} from 'noisetile';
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

const sky = ramp(clouds, ['#4580c8', '#fff']);
for (const sample of [
  createSampler(sky),
  createSampler(normal(clouds)),
  createSampler(pack(clouds, 1)),
  createSampler(warp(clamp(sky, 0, 0.5), clouds)),
  createSampler(mix(0, '#fff', clouds)),
  createSampler(multiply(clouds, [1, 2])),
  createSampler(marble.maps.color),
  createSampler<number[]>(sky as Field),
]) {
  is<number[]>()(sample(0.3, 0.2));
}
for (const field of [channel(sky, 'r'), mix(0, 1, clouds), warp(clouds, sky), marble.maps.height])
  is<number>()(createSampler(field)(0.3, 0.2));
is<number>()(createSampler(fbm(JSON.parse('{}')))(0.3, 0.2));
is<number>()(createSampler(JSON.parse('{}'))(0.3, 0.2));
// @ts-expect-error A colour is a list.
is<number>()(createSampler(sky)(0.3, 0.2));

// A variable that starts as one kind of field may go on as the other.
let [first, second] = [sky, clouds];
[first, second] = [second, first];
is<Sampler<number[]>>()(createSampler<number[]>(second));

// @ts-expect-error An option of a node with an input is typed too.
fbm(clouds, { octave: 6 });
// @ts-expect-error The options are typed.
perlin({ hash: 'md5' });
