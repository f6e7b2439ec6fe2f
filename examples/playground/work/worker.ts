import { nodeTypes } from 'noisetile';
import { addImage } from '../model/images.js';
import { exportFile } from './export-file.js';
import { histogram, parity, thumbnail } from './pictures.js';
import type { Reply, Request } from './protocol.js';

const tasks = { exportFile, histogram, parity, thumbnail };

export type Tasks = typeof tasks;

// Fields arrive as plain data, and may use any node.
nodeTypes();

addEventListener('message', async ({ data: { id, task, input, images } }: MessageEvent<Request>) => {
  const reply = (message: Omit<Reply, 'id'>) => postMessage({ id, ...message });
  for (const [name, image] of images) addImage(name, image);
  try {
    const run = tasks[task as keyof Tasks];
    reply({ result: await run(input as never, (progress: number) => reply({ progress })) });
  } catch (error) {
    reply({ error: (error as Error).message });
  }
});
