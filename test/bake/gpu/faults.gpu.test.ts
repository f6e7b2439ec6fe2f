import { beforeAll, describe, expect, it } from 'vitest';
import { bakeCpu, compare, fbm, param, perlin, voronoi } from 'noisetile';
import { mostSpares, spareLife } from '../../../src/bake/gpu/spares.js';
import { cachedPrograms } from '../../../src/bake/gpu/programs.js';
import { usePage } from '../../support/page.js';
import { expectSameBits } from '../support.js';

const page = usePage();
beforeAll(() =>
  page.run(async () => {
    Object.assign(globalThis, await import('../../test/bake/gpu/in-page.js'));
    globalThis.library = await import('noisetile');
  }),
);

const clouds = fbm(perlin({ frequency: 2, seed: param('seed', 7) }), { octaves: 3 });
const cells = voronoi({ frequency: 3, output: 'offset' });
/** Far more draws than are ever in flight. */
const long = { size: [8, 8, 400] };
const lost = /^NoisetileError: the WebGL context was lost/;

async function expectRight(image, field, options) {
  expect(compare(image, await bakeCpu(field, options)).maxError).toBeLessThan(1e-5);
}

describe('a lost context', () => {
  it.each(['bake', 'bakeTexture'])(
    'rejects a running %s, and the next bake after a restore is right',
    async (method) => {
      const { during, before, after, error } = await page.run(
        async (field, options, method) => {
          const { gl, baker } = appBaker();
          const context = gl.getExtension('WEBGL_lose_context');
          gl.canvas.addEventListener('webglcontextlost', (loss) => loss.preventDefault());
          const loss = event(gl.canvas, 'webglcontextlost');
          const during = await outcome(
            baker[method](field, { ...options, onProgress: () => context.loseContext() }),
          );
          await loss;
          const before = await outcome(baker.bake(field, { size: 8 }));
          gl.getError();
          context.restoreContext();
          await event(gl.canvas, 'webglcontextrestored');
          return { during, before, after: await baker.bake(field, { size: 8 }), error: gl.getError() };
        },
        clouds,
        { size: [8, 8, 200] },
        method,
      );
      expect([during, before, error]).toEqual([expect.stringMatching(lost), expect.stringMatching(lost), 0]);
      await expectRight(after, clouds, { size: 8 });
    },
  );

  it.each(['createProgram', 'linkProgram', 'texStorage2D', 'drawArrays', 'fenceSync', 'getBufferSubData'])(
    'rejects, and gives no zeros, when it goes at %s',
    async (call) => {
      const result = await page.run(
        (field, call) => {
          const { gl, baker } = appBaker();
          const [context, original] = [gl.getExtension('WEBGL_lose_context'), gl[call].bind(gl)];
          gl[call] = (...args) => (context.loseContext(), original(...args));
          return outcome(baker.bake(field, { size: 8 }));
        },
        clouds,
        call,
      );
      expect(result).toMatch(lost);
    },
  );

  it("is replaced when it is the baker's own", async () => {
    const { during, after } = await page.run(
      async (field, options) => {
        const baker = library.createBaker();
        const context = baker.gl.getExtension('WEBGL_lose_context');
        const during = await outcome(
          baker.bake(field, { ...options, onProgress: () => context.loseContext() }),
        );
        return { during, after: await baker.bake(field, { size: 8 }) };
      },
      clouds,
      long,
    );
    expect(during).toMatch(lost);
    await expectRight(after, clouds, { size: 8 });
  });
});

describe('a poorer device', () => {
  it.each([
    ['a scalar', clouds, { size: [33, 9] }],
    ['supersampled channels', cells, { size: [9, 7], supersample: 2 }],
  ])('gives the same bits without any extension: %s', async (_, field, options) => {
    const bake = (hidden) =>
      page.run(
        (field, options, hidden) => appBaker(hidden).baker.bake(field, options),
        field,
        options,
        hidden,
      );
    const poor = await bake([
      'EXT_color_buffer_float',
      'OES_texture_float_linear',
      'KHR_parallel_shader_compile',
    ]);
    expectSameBits(poor.data, (await bake([])).data);
    await expectRight(poor, field, options);
  });

  it('points to bakeCpu where there is no WebGL2', async () => {
    const messages = await page.runInWorker(async () => {
      const { createBaker } = await import('noisetile');
      const attempt = async (...args) => createBaker(...args);
      const webgl1 = new OffscreenCanvas(1, 1).getContext('webgl');
      OffscreenCanvas.prototype.getContext = () => null;
      return Promise.all(
        [attempt(), attempt(null), attempt(webgl1)].map((each) => each.catch((error) => error.message)),
      );
    });
    expect(messages).toEqual(Array(3).fill(expect.stringMatching(/WebGL2.*bakeCpu/)));
  });
});

describe('a compile error', () => {
  it.each([{}, { frames: 2 }])(
    'names the node and marks the line in numbered source, with %j',
    async (options) => {
      const { path, message, left, next } = await page.run(async (options) => {
        const { builder } = await import('../../src/graph/builder.js');
        const describe = () => ({ dimensions: 2, turns: true });
        const broken = builder({ type: 'broken', options: {}, describe, glsl: () => 'missing(1.0)' });
        const { baker, live } = appBaker();
        const before = live.size;
        const field = library.fbm(library.fbm(broken(), { octaves: 1 }), { octaves: 1 });
        const { path, message } = await baker.bake(field, { size: 4, ...options }).catch((error) => error);
        return {
          path,
          message,
          left: live.size - before,
          next: await outcome(baker.bake(library.perlin(), { size: 4 })),
        };
      }, options);
      expect({ path, left, next }).toEqual({ path: 'source.source', left: 0, next: 'resolved' });
      expect(message).toMatch(/^source.source: the shader does not compile\n.*missing/);
      expect(message).toMatch(/^ +1 \| #version 300 es$/m);
      expect(message).toMatch(/^> +\d+ \| .*missing\(1.0\)/m);
    },
  );
});

describe('one baker', () => {
  it.each(['bake', 'bakeTexture'])(
    'stops a %s that is aborted, before or during, and frees it',
    async (method) => {
      const { early, late, calls, left } = await page.run(
        async (field, options, method) => {
          const { baker, live } = appBaker();
          const early = await outcome(baker[method](field, { signal: AbortSignal.abort() }));
          const controller = new AbortController();
          let calls = 0;
          const onProgress = () => (calls++, controller.abort(new RangeError('enough')));
          const late = await outcome(
            baker[method](field, { ...options, onProgress, signal: controller.signal }),
          );
          baker.dispose();
          return { early, late, calls, left: live.size };
        },
        clouds,
        { size: [8, 8, 200] },
        method,
      );
      expect({ late, calls, left }).toEqual({ late: 'RangeError: enough', calls: 1, left: 0 });
      expect(early).toMatch(/^AbortError/);
    },
  );

  it('keeps overlapping bakes apart, also when one of them fails', async () => {
    const bakes = [
      [clouds, { size: [9, 5, 40], params: { seed: 1 } }],
      [clouds, { size: [9, 5, 40], params: { seed: 2 } }],
      [cells, { size: [7, 11], frames: 30, supersample: 2 }],
    ];
    const [failed, ...images] = await page.run((bakes) => {
      const baker = library.createBaker();
      const onProgress = () => JSON.parse('{');
      const failing = outcome(baker.bake(bakes[0][0], { ...bakes[0][1], onProgress }));
      return Promise.all([failing, ...bakes.map(([field, options]) => baker.bake(field, options))]);
    }, bakes);
    expect(failed).toMatch(/^SyntaxError/);
    for (const [index, bake] of bakes.entries()) await expectRight(images[index], ...bake);
  });

  it('compiles once for any parameters and frames, and leaks nothing in 200 bakes', async () => {
    const { grown, links, left, error } = await page.run(async (field) => {
      const { gl, baker, live } = appBaker();
      const round = async (seed) => {
        await baker.bake(field, { size: 8, frames: 1 + (seed % 3), params: { seed } });
        gl.deleteTexture((await baker.bakeTexture(field, { size: 8, params: { seed } })).texture);
      };
      await round(0);
      const [before, linkProgram] = [live.size, gl.linkProgram.bind(gl)];
      let links = 0;
      gl.linkProgram = (program) => (links++, linkProgram(program));
      for (let seed = 1; seed <= 100; seed++) await round(seed);
      const grown = live.size - before;
      baker.dispose();
      return { grown, links, left: live.size, error: gl.getError() };
    }, clouds);
    expect({ grown, links, left, error }).toEqual({ grown: 0, links: 0, left: 0, error: 0 });
  });

  it('lends the targets and buffers of a large bake to the next, and frees them when idle', async () => {
    const counts = await page.run(
      async (field, life) => {
        const { baker, live } = appBaker();
        const held = () => [...live].filter((each) => /Buffer|Texture/.test(each.constructor.name));
        await baker.bake(field, { size: 300 });
        const first = held();
        await baker.bake(field, { size: 300 });
        const same = held().every((each, i) => each === first[i]);
        for (let size = 200; size < 210; size++) await baker.bake(field, { size: [4 * size, 64] });
        const most = held().length;
        await new Promise((resolve) => setTimeout(resolve, life + 100));
        const idle = held().length;
        await baker.bake(field, { size: 300 });
        baker.dispose();
        return { first: first.length, same, most, idle, left: live.size };
      },
      clouds,
      spareLife,
    );
    expect(counts).toEqual({ first: 2, same: true, most: mostSpares, idle: 0, left: 0 });
  });

  it('gives the console nothing to warn of', async () => {
    const messages = [];
    const note = (message) => messages.push(message.text());
    page.page.on('console', note);
    await page.run(async (field) => {
      const { baker } = appBaker();
      for (let i = 0; i < 2; i++) await baker.bake(field, { size: 512, frames: 6 });
      baker.dispose();
    }, clouds);
    page.page.off('console', note);
    expect(messages.filter((text) => /READ-usage|_READ/.test(text))).toEqual([]);
  });

  it('keeps a bounded number of programs, and none that a bake needs is dropped', async () => {
    const { programs, images } = await page.run(async (count) => {
      const { builder } = await import('../../src/graph/builder.js');
      const { number } = await import('../../src/graph/options.js');
      const options = { level: number(0, 0, 1000, '') };
      const flat = builder({
        type: 'flat',
        options,
        describe: () => ({}),
        glsl: ({ level }) => `${level}.0`,
      });
      const { baker, live } = appBaker();
      const images = await Promise.all(
        Array.from({ length: count }, (_, level) => baker.bake(flat({ level }), { size: 1 })),
      );
      return { images, programs: [...live].filter((object) => object instanceof WebGLProgram).length };
    }, cachedPrograms + 5);
    expect(programs).toBe(cachedPrograms);
    expect(images.map(({ data }) => data[0])).toEqual(images.map((_, level) => level));
  });

  it('stops its bakes when it is disposed, and gives up its own context', async () => {
    const { during, after, left, given } = await page.run(
      async (field, options) => {
        const { baker, live } = appBaker();
        const during = await outcome(baker.bake(field, { ...options, onProgress: () => baker.dispose() }));
        const own = library.createBaker();
        own.dispose();
        return {
          during,
          after: await outcome(baker.bake(field)),
          left: live.size,
          given: own.gl.isContextLost(),
        };
      },
      clouds,
      long,
    );
    expect([during, after]).toEqual(Array(2).fill(expect.stringContaining('the baker was disposed')));
    expect({ left, given }).toEqual({ left: 0, given: true });
  });
});
