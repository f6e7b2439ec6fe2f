import { newOperand, record, type Element } from './code.js';
import { uniform, type Int, type Uniform, type Value } from './values.js';

/** A typed array, as a loop sees it. */
export class LoopArray<T extends Value> {
  /** `sample` is any value of the type of its elements. */
  constructor(
    readonly name: string,
    private readonly sample: T,
  ) {}

  /** Each point's element. To keep `n` numbers for the point `i`, use the index `i · n` with the fields 0 to `n` − 1. */
  load(index: Uniform, field = 0): T {
    return this.read('load', { array: this.name, index: index.operand, field });
  }

  store(index: Uniform, value: T, field = 0): void {
    const element = { array: this.name, index: index.operand, field };
    record({ kind: 'store', element, value: this.sample.matching(value) });
  }

  /** One element, for all points. */
  broadcast(index: Uniform | number): T {
    const { operand } = typeof index === 'number' ? uniform(index) : index;
    return this.read('broadcast', { array: this.name, index: operand, field: 0 });
  }

  /** The element at each point's own index. */
  gather(index: Int): T {
    return this.read('gather', { array: this.name, index: index.operand, field: 0 });
  }

  private read(kind: 'load' | 'broadcast' | 'gather', element: Element): T {
    const target = newOperand(this.sample.operand.type);
    record({ kind, target, element });
    return this.sample.like(target);
  }
}
