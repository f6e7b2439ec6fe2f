/** Keeps up to `ahead` tasks running and yields their results in order, so memory stays bounded. */
export async function* inOrder<Task, Result>(
  tasks: Iterable<Task>,
  ahead: number,
  run: (task: Task) => Promise<Result>,
): AsyncGenerator<Result, void> {
  const running: Promise<Result>[] = [];
  for (const task of tasks) {
    const result = run(task);
    // A failure is reported when its turn comes, or not at all if the reader has stopped.
    result.catch(() => {});
    running.push(result);
    if (running.length >= ahead) yield running.shift()!;
  }
  while (running.length > 0) yield running.shift()!;
}
