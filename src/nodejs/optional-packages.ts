/** The packages that `npm install --omit=optional` leaves out. Each is loaded when it is first needed. */
import type * as Exrs from 'exrs';
import type * as Sharp from 'sharp';
import { NoisetileError } from '../error.js';

export function loadPuppeteer() {
  return load('puppeteer-core', 'driving a browser', import('puppeteer-core'));
}

export async function loadSharp() {
  return (await load<typeof Sharp>('sharp', 'JPEG and WebP support')).default;
}

export async function loadExrs() {
  const exrs = await load<typeof Exrs>('exrs', 'reading OpenEXR');
  await exrs.init();
  return exrs;
}

/** By default the import is hidden from bundlers, which cannot take in a package that has binary files. */
async function load<Module>(
  name: string,
  purpose: string,
  loading: Promise<Module> = import(/* @vite-ignore */ name),
): Promise<Module> {
  try {
    return await loading;
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    const state =
      code === 'ERR_MODULE_NOT_FOUND' ? 'is not installed' : `does not load (${message.split('\n')[0]})`;
    const problem = `${purpose} needs the optional package ${name}, which ${state}; run "npm install ${name}"`;
    throw new NoisetileError('', problem, { cause });
  }
}
