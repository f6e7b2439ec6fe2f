/** Runs in the page: evaluates composed WGSL on a WebGPU device. */
import { nodeTypes } from '../../src/index.js';
import { composeWgsl, createResources } from '../../src/wgsl/index.js';

// Fields arrive as plain data.
nodeTypes();

const adapter = await navigator.gpu?.requestAdapter();
if (!adapter) throw new Error('this browser has no WebGPU adapter');
export const device = await adapter.requestDevice();

/** The errors and warnings of the compiler. */
export async function complaintsAbout(code) {
  device.pushErrorScope('validation');
  const { messages } = await device.createShaderModule({ code }).getCompilationInfo();
  await device.popErrorScope();
  return messages.map(({ message, lineNum }) => `${message}\n  in: ${code.split('\n')[lineNum - 1]}`);
}

/** Runs `body` once for each `id` in a grid. It writes four floats, or their bits, to `results[index]`. */
export async function dispatch(declarations, body, [width, height, layers = 1], resources = []) {
  const code = `${declarations}
    @group(1) @binding(0) var<storage, read_write> results: array<vec4u>;
    @group(1) @binding(1) var<storage> gridSize: vec2f;
    @compute @workgroup_size(8, 8) fn main(@builtin(global_invocation_id) id: vec3u) {
      if id.x >= ${width} || id.y >= ${height} { return; }
      let index = id.x + ${width} * (id.y + ${height} * id.z);
      ${body}
    }`;
  const size = 16 * width * height * layers;
  device.pushErrorScope('validation');
  const results = device.createBuffer({ size, usage: GPUBufferUsage.STORAGE | GPUBufferUsage.COPY_SRC });
  const copy = device.createBuffer({ size, usage: GPUBufferUsage.MAP_READ | GPUBufferUsage.COPY_DST });
  // A compiler would divide by a constant size through its reciprocal, which moves the points by a rounding error.
  const gridSize = device.createBuffer({ size: 8, usage: GPUBufferUsage.STORAGE | GPUBufferUsage.COPY_DST });
  device.queue.writeBuffer(gridSize, 0, Float32Array.of(width, height));
  const output = {
    layoutEntries: ['storage', 'read-only-storage'].map((type, binding) => ({
      binding,
      visibility: GPUShaderStage.COMPUTE,
      buffer: { type },
    })),
    entries: [results, gridSize].map((buffer, binding) => ({ binding, resource: { buffer } })),
  };
  const groups = [resources, [output]].map((parts) => {
    const layout = device.createBindGroupLayout({ entries: parts.flatMap((part) => part.layoutEntries) });
    return {
      layout,
      group: device.createBindGroup({ layout, entries: parts.flatMap((part) => part.entries) }),
    };
  });
  const encoder = device.createCommandEncoder();
  const pass = encoder.beginComputePass();
  pass.setPipeline(
    device.createComputePipeline({
      layout: device.createPipelineLayout({ bindGroupLayouts: groups.map(({ layout }) => layout) }),
      compute: { module: device.createShaderModule({ code }) },
    }),
  );
  groups.forEach(({ group }, i) => pass.setBindGroup(i, group));
  pass.dispatchWorkgroups(Math.ceil(width / 8), Math.ceil(height / 8), layers);
  pass.end();
  encoder.copyBufferToBuffer(results, 0, copy, 0, size);
  device.queue.submit([encoder.finish()]);
  const error = await device.popErrorScope();
  if (error) throw new Error(error.message);
  await copy.mapAsync(GPUMapMode.READ);
  const data = new Uint32Array(copy.getMappedRange().slice(0));
  for (const each of [results, copy, gridSize]) each.destroy();
  return data;
}

/**
 * Evaluates fields and materials over one tile, all in one module and one dispatch.
 * Returns an image for each field and for each map of a material, in their order.
 */
export async function evaluate(cases, { size: [width, height], slice = [0, 0], footprint }) {
  const [shaders, resources, outputs, branches] = [[], [], [], []];
  for (const [i, { field, params, options }] of cases.entries()) {
    const binding = resources.flatMap(({ entries }) => entries).length;
    const filter = footprint !== undefined;
    const shader = composeWgsl(field, { name: `field${i}`, binding, mipmaps: false, filter, ...options });
    shaders.push(shader);
    resources.push(createResources(device, shader));
    resources[i].setParams(params ?? {});

    const point = `p.${'xyzw'.slice(0, shader.dimensions)}`;
    const value = filter ? `field${i}Filtered(${point}, ${footprint})` : `field${i}(${point})`;
    const stores = (shader.maps ?? [shader]).map(({ channels, member }) => {
      const padded = `vec4f(value${member ? `.${member}` : ''}${', 0'.repeat(4 - channels)})`;
      return `results[texel + ${width * height * (outputs.push(channels) - 1)}] = bitcast<vec4u>(${padded});`;
    });
    branches.push(`if id.z == ${i} { let value = ${value}; ${stores.join(' ')} }`);
  }
  const body = `let texel = id.x + ${width} * id.y;
    let p = vec4f((vec2f(id.xy) + 0.5) / gridSize, ${slice});
    ${branches.join('\n')}`;
  const bits = await dispatch(
    shaders.map(({ wgsl }) => wgsl).join('\n'),
    body,
    [width, height, outputs.length],
    resources,
  );
  for (const each of resources) each.dispose();
  return outputs.map((channels, i) => {
    const layer = new Float32Array(bits.buffer, 16 * width * height * i, 4 * width * height);
    return { width, height, depth: 1, channels, data: layer.filter((_, at) => at % 4 < channels) };
  });
}

/** Draws a scalar field into a row of four pixels: its filtered value in red, and its footprint in green. */
export async function drawPixels(field) {
  const shader = composeWgsl(field, { filter: true });
  const module = device.createShaderModule({
    code: `${shader.wgsl}
      @vertex fn cover(@builtin(vertex_index) i: u32) -> @builtin(position) vec4f {
        return vec4f(select(-1.0, 3.0, i == 1), select(-1.0, 3.0, i == 2), 0, 1);
      }
      @fragment fn paint(@builtin(position) pixel: vec4f) -> @location(0) vec4f {
        let p = (pixel.xy + 0.03) / 4;
        return vec4f(fieldFiltered(p, fieldFootprint(p)), fieldFootprint(pixel.xy / 4), 0, 1);
      }`,
  });
  const format = 'rgba32float';
  const pipeline = await device.createRenderPipelineAsync({
    layout: 'auto',
    vertex: { module },
    fragment: { module, targets: [{ format }] },
  });
  const { entries } = createResources(device, shader);
  const texture = device.createTexture({
    size: [4, 1],
    format,
    usage: GPUTextureUsage.RENDER_ATTACHMENT | GPUTextureUsage.COPY_SRC,
  });
  const buffer = device.createBuffer({ size: 64, usage: GPUBufferUsage.MAP_READ | GPUBufferUsage.COPY_DST });
  const encoder = device.createCommandEncoder();
  const pass = encoder.beginRenderPass({
    colorAttachments: [{ view: texture.createView(), loadOp: 'clear', storeOp: 'store' }],
  });
  pass.setPipeline(pipeline);
  pass.setBindGroup(0, device.createBindGroup({ layout: pipeline.getBindGroupLayout(0), entries }));
  pass.draw(3);
  pass.end();
  encoder.copyTextureToBuffer({ texture }, { buffer }, [4, 1]);
  device.queue.submit([encoder.finish()]);
  await buffer.mapAsync(GPUMapMode.READ);
  return new Float32Array(buffer.getMappedRange().slice(0));
}
