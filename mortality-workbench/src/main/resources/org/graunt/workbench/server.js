// Talks to the server. Addresses are relative, so each carries the token in the page's own.

/** Throws the server's reason for a refusal, with its status as the cause. @type {(path: string, options?: RequestInit) => Promise<Response>} */
export const request = async (path, options) => {
  const response = await fetch(path, options).catch(() => {
    throw new Error('The workbench does not answer. Check that it is still running in your terminal.');
  });
  if (!response.ok) throw new Error(await response.text(), { cause: response.status });
  return response;
};

/** @type {(path: string, message: object) => Promise<any>} */
export const post = async (path, message) => (await request(path, { method: 'POST', body: JSON.stringify(message) })).json();

/** @param {Response} response */
async function* events(response) {
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let rest = '';
  for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
    const lines = chunk.value.split('\n');
    lines[0] = rest + lines[0];
    rest = lines.pop() ?? '';
    yield* lines.map(line => /** @type {RunEvent} */ (JSON.parse(line)));
  }
}

/**
 * Sends changes one at a time, and passes on the events of the latest run. A change cuts the run before it short, but a
 * slider's waits for the central answer to the last, so that the page keeps redrawing while it is dragged.
 * @param {{scenario(): string, start(): void, hear(event: RunEvent): void, fail(error: unknown): void}} page
 */
export function connect(page) {
  /** @type {Change[]} */
  let queue = [];
  /** @type {{change: Change, stop: AbortController, isTaken: boolean, isAnswered: boolean} | undefined} */
  let latest;
  /** @type {(() => void)[]} */
  const waiting = [];

  function advance() {
    if (latest && !latest.isTaken) return;
    if (latest?.change.isSlide && !latest.isAnswered && queue[0]?.isSlide && queue.length === 1) return;
    const change = queue.shift();
    if (change) run(change);
    else waiting.splice(0).forEach(resume => resume());
  }

  /** @param {Change} change */
  async function run(change) {
    latest?.stop.abort();
    const own = { change, stop: new AbortController(), isTaken: false, isAnswered: false };
    latest = own;
    let isOver = false;
    page.start();
    try {
      const body = JSON.stringify({ ...change, scenario: page.scenario() });
      for await (const event of events(await request('study', { method: 'POST', body, signal: own.stop.signal }))) {
        if (own !== latest) return;
        own.isTaken = true;
        own.isAnswered ||= event.type === 'central';
        isOver = ['result', 'problem'].includes(event.type) || (event.type === 'study' && !event.text.trim());
        if (event.type !== 'study' || !queue.length) page.hear(event);
        advance();
      }
      if (!isOver) throw new Error('The run was stopped, perhaps by a change in another tab. Reload this page.');
    } catch (error) {
      if (own === latest) page.fail(error);
    }
    own.isTaken = own.isAnswered = true;
    advance();
  }

  return {
    /** @param {Change} change */
    send(change) {
      queue = [...queue.filter(other => change.key !== undefined && other.key !== change.key), change];
      advance();
    },
    /** Resolves once the server has every change. @returns {Promise<void>} */
    settled: () => new Promise(resume => {
      waiting.push(resume);
      advance();
    }),
  };
}
