import { fbm, perlin } from 'noisetile';
import { expect, test } from 'vitest';
import { useCliInProcess } from './in-process.js';

const cli = useCliInProcess();

test.each([
  ['bak', 2, '"bak" is no command; did you mean "bake"?'],
  ['bake', 2, 'name a recipe file, or a preset'],
  ['bake @a.json --szie 8', 2, '--szie: unknown option; did you mean "--size"?'],
  ['bake @a.json --size', 2, '--size: it needs a value'],
  ['bake @a.json --size --mips', 2, '--size: it needs a value'],
  ['bake @a.json --mips=no', 2, '--mips: it takes no value'],
  ['bake @a.json --size 8x', 2, '--size: cannot use "8x"; write N|WxH|WxHxD'],
  ['bake @a.json --size k', 2, '--size: cannot use "k"'],
  ['bake @a.json --fps one', 2, '--fps: cannot use "one"; give a number'],
  ['bake @a.json --backend gup', 2, '--backend: cannot use "gup"'],
  ['bake @a.json --set octaves', 2, '--set: "octaves" assigns nothing'],
  ['bake @a.json -o @a.gif', 2, 'names no format; end it in .png'],
  ['bake @a.json -o @a.png --format exr', 2, 'is no .exr file'],
  ['bake @a.json @a.json -o @a.png', 2, 'is one file for 2 inputs'],
  ['bake - --watch', 2, 'standard input cannot be watched'],
  ['list colours', 2, 'cannot list "colours"'],
  ['bake @b.json', 1, 'b.json: there is no such file'],
  ['bake @a.json --size 0', 1, '--size: 0 '],
  ['bake @a.json --threads 0', 1, '--threads: 0 '],
  ['bake @a.json --bits 32', 1, '--bits: a .png file cannot hold 32; use 8 or 16'],
  ['bake @a.json --range 1,0', 1, '--range: [1, 0] is no range'],
  ['bake @a.json --range 0,1 --format exr', 1, '--range: this .exr file holds floats'],
  ['bake @a.json --region 0,0,600,1', 1, '--region.width: 600 '],
  ['bake @a.json --param gain=1', 1, '--param gain: unknown parameter'],
  ['bake @a.json --set sorce.seed=1', 1, 'the field has no "sorce"; did you mean "source"?'],
  ['bake @a.json --set octaves.x=1', 1, 'octaves is 3 and has no parts'],
  ['bake @a.json --set octave=2', 1, 'did you mean "octaves"? (from --set)'],
  ['bake @a.json --set field.octaves=0', 1, '(from --set)'],
  ['bake @a.json --set source.frequency=2,2 --set source.frequency.length=3', 1, 'has no "length"'],
  ['bake @a.json --set __proto__.x=2', 1, 'the field has no "__proto__"'],
  ['bake @a.json --browser @missing', 1, '--browser: '],
  ['bake brick-wall --param row=8', 1, '--param row: unknown parameter; did you mean "rows"?'],
  ['bake brick-wall --param rows=7', 1, '--param rows: 7 does not work'],
  ['bake brick-wall --param brickColor=redd', 1, '--param brickColor: '],
  ['bake brick-wall --set nodes.cley.octaves=2', 1, 'did you mean "clay"? (from --set)'],
  ['glsl brick-wall --maps all --fragment', 1, '--fragment: it is for one map'],
  ['glsl brick-wall --live rows', 1, '--live: "rows" drives'],
  ['bake @a.json --target gltf', 1, '--target: it needs a material'],
  ['bake marble --target blender', 2, '--target: cannot use "blender"'],
  ['bake clouds --maps occlusion', 1, '--maps: this material has no "occlusion" map'],
  ['recipe marbel', 2, '"marbel" is no preset; did you mean "marble"?'],
  ['glsl @a.json --name float', 1, '--name: "float"'],
])('%s exits with %i and writes nothing', async (line, code, message) => {
  cli.recipe('a.json', fbm(perlin(), { octaves: 3 }));
  expect(await cli.run(line.replace('bake', 'bake -o @'))).toMatchObject({
    code,
    stderr: expect.stringContaining(message),
  });
  expect(cli.list()).toEqual(['a.json']);
});
