import { createUniformSetters } from 'twgl.js';
import { VERTEX_SHADER } from '../../compose/program.js';
import { pause } from '../wait.js';
import { failCompile, type FragmentShader } from './compile-error.js';
import type { Device, Program } from './device.js';
import type { Job } from './job.js';
import { runSteps } from './schedule.js';

/** A program that is ready to draw. */
export type Linked = Required<Program>;

/** Programs kept for later bakes, beside those in use. */
export const cachedPrograms = 64;

/** The program of a shader, from the cache or compiled without blocking where the browser can. */
export async function programOf(job: Job, shader: FragmentShader): Promise<Linked> {
  const { gl, device } = job;
  const parallel = gl.getExtension('KHR_parallel_shader_compile');
  job.check();
  const entry = device.programs.get(shader.source) ?? job.use(() => startLink(gl, shader.source));
  device.programs.delete(shader.source);
  device.programs.set(shader.source, entry);
  entry.users++;
  job.defer(() => {
    entry.users--;
    evict(device);
  });

  if (!entry.setters) {
    // Where the driver compiles in line with other commands, any question would block the page until it is done.
    await runSteps(job, [() => () => {}]);
    while (parallel && !gl.getProgramParameter(entry.program, parallel.COMPLETION_STATUS_KHR)) {
      await pause();
      job.check();
    }
    const linked = gl.getProgramParameter(entry.program, gl.LINK_STATUS);
    job.check();
    if (!linked) failCompile(shader, logOf(gl, entry.program));
    entry.setters ??= createUniformSetters(gl, entry.program);
  }
  return entry as Linked;
}

/** twgl's own linking logs to the console, and never answers when the context is lost meanwhile. */
function startLink(gl: WebGL2RenderingContext, fragmentShader: string): Program {
  const program = gl.createProgram();
  const stages = [
    [gl.VERTEX_SHADER, VERTEX_SHADER],
    [gl.FRAGMENT_SHADER, fragmentShader],
  ] as const;
  for (const [type, source] of stages) {
    const shader = gl.createShader(type)!;
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
    // Attached, it lives on and goes with the program.
    gl.deleteShader(shader);
  }
  gl.linkProgram(program);
  return { program, users: 0 };
}

function logOf(gl: WebGL2RenderingContext, program: WebGLProgram): string {
  const logs = (gl.getAttachedShaders(program) ?? []).map((shader) => gl.getShaderInfoLog(shader));
  return (logs.join('') || gl.getProgramInfoLog(program) || 'the driver gave no reason')
    .replaceAll('\0', '')
    .trim();
}

/** Frees the programs that never linked, and the least recently used when there are too many. */
function evict({ gl, programs }: Device): void {
  for (const [source, entry] of programs) {
    if (entry.users > 0 || (entry.setters && programs.size <= cachedPrograms)) continue;
    gl.deleteProgram(entry.program);
    programs.delete(source);
  }
}
