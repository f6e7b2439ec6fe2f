import type { normalNode } from '../../nodes/derivative/normal.js';
import { newLanes, type Kernel } from './batch.js';

export const normal: Kernel<typeof normalNode> = ({ source, strength, convention, step }, s) => {
  const [riseX, riseY] = s.gradient(source, step);
  const [red, green, blue] = newLanes(s, 3);
  const lean = convention === 'opengl' ? -strength : strength;
  s.add(() => {
    for (let i = 0; i < red.length; i++) {
      const x = -strength * riseX[i];
      const y = lean * riseY[i];
      const z = 1 / Math.sqrt(x * x + y * y + 1);
      red[i] = x * z;
      green[i] = y * z;
      blue[i] = z;
    }
  });
  return { value: [red, green, blue] };
};
