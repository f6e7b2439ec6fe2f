import { existsSync } from 'node:fs';
import { fail, show } from '../../error.js';

/** What draws: `'auto'` is the real GPU where there is one, else a software renderer. */
export type Stack = 'auto' | 'gpu' | 'swiftshader' | 'llvmpipe' | 'firefox';

/** One way to start Chromium. */
export interface Setup {
  readonly args: readonly string[];
  readonly env?: Readonly<Record<string, string>>;
}

interface StackRule {
  /** Tried in turn until one gives WebGL2. */
  readonly setups: readonly Setup[];
  readonly accepts: (renderer: string) => boolean;
}

const GPU_FLAGS = ['--enable-gpu', '--ignore-gpu-blocklist'];
const EGL: Setup = { args: [...GPU_FLAGS, '--use-angle=gl-egl'] };
const MESA: Setup = { ...EGL, env: { LIBGL_ALWAYS_SOFTWARE: '1', GALLIUM_DRIVER: 'llvmpipe' } };
const SWIFTSHADER: Setup = { args: ['--use-angle=swiftshader', '--enable-unsafe-swiftshader'] };

/** How to start a stack, and which renderers count as that stack. */
export function stackRule(stack: Stack): StackRule {
  // On Linux the default back end needs a display; EGL does not.
  const native = process.platform === 'linux' && !process.env.DISPLAY ? EGL : { args: GPU_FLAGS };
  switch (stack) {
    case 'auto':
      return { setups: [native, SWIFTSHADER], accepts: () => true };
    case 'gpu':
      return { setups: [native], accepts: (renderer) => !isSoftwareRenderer(renderer) };
    case 'swiftshader':
      return { setups: [SWIFTSHADER], accepts: (renderer) => /swiftshader/i.test(renderer) };
    case 'llvmpipe':
      return { setups: [MESA], accepts: (renderer) => /llvmpipe/i.test(renderer) };
    case 'firefox':
      return { setups: [{ args: [] }], accepts: () => true };
  }
}

/** The stack that the option asks for, else `NOISETILE_STACK`, else `'auto'`. */
export function chooseStack(option?: string): Stack {
  const stacks: Stack[] = ['auto', 'gpu', 'swiftshader', 'llvmpipe', 'firefox'];
  const name = option ?? (process.env.NOISETILE_STACK || 'auto');
  return (
    stacks.find((stack) => stack === name) ??
    fail(
      option === undefined ? 'NOISETILE_STACK' : 'stack',
      `${show(name)} is unknown; use ${stacks.join(', ')}`,
    )
  );
}

/** Whether a WebGL renderer's name says that it draws on the CPU. */
export function isSoftwareRenderer(renderer: string): boolean {
  return /swiftshader|llvmpipe|softpipe|lavapipe|software|basic render/i.test(renderer);
}

/** Whether a stack is sure to draw on the CPU, as far as that can be told without starting it. */
export function drawsInSoftware(stack: Stack): boolean {
  if (stack === 'swiftshader' || stack === 'llvmpipe') return true;
  // Linux reaches a GPU through one of these: Mesa's drivers, Nvidia's, Arm's and those of WSL.
  const devices = ['/dev/dri', '/dev/nvidiactl', '/dev/mali0', '/dev/dxg'];
  return stack !== 'gpu' && process.platform === 'linux' && !devices.some(existsSync);
}
