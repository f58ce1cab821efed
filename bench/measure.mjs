// Measures one thing about one library, in a process of its own, and prints it as JSON.
import { createRequire } from 'node:module';
import { makeInputs } from './inputs.mjs';

const [task, library, seed, only = ''] = process.argv.slice(2);
const load = () => import(`./libraries/${library}.mjs`);

/** The answers are hashed, so that a library that gives other ones sets no pace. */
function hashOf(answers) {
  let hash = 0;
  for (const character of answers.join()) hash = (hash * 31 + character.charCodeAt(0)) | 0;
  return hash;
}

/** Once through the inputs, or as far as a slow library gets in 500 ms. */
function warmUp(work, inputs) {
  const start = performance.now();
  for (const input of inputs) {
    work(input);
    if (performance.now() - start > 500) return;
  }
}

/** The best of seven rounds of 30 ms, after a warm-up. */
function time(work, inputs) {
  const hash = hashOf(inputs.slice(0, 150).map(work));
  warmUp(work, inputs);
  const rounds = [];
  let next = 0;
  let sink = 0;
  while (rounds.length < 7) {
    const start = performance.now();
    let done = 0;
    do {
      for (let index = 0; index < 25; index++, done++) {
        const result = work(inputs[next++ % inputs.length]);
        // Reading a character makes the engine flatten a string that was built in pieces.
        sink ^= typeof result === 'string' ? result.charCodeAt(9) : result;
      }
    } while (performance.now() - start < 30);
    rounds.push(((performance.now() - start) * 1e6) / done);
  }
  return { value: Math.min(...rounds), hash, sink };
}

function heapUsed() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

const tasks = {
  async speed() {
    const inputs = makeInputs(4000, Number(seed));
    const chosen = Object.entries((await load()).workloads).filter(([name]) => name.includes(only));
    return Object.fromEntries(chosen.map(([name, work]) => [name, time(work, inputs)]));
  },

  /** The same rows in a scope that changes nothing. */
  async scoped() {
    const { withScope } = await import('carbon-datetime/scope');
    return withScope({}, tasks.speed);
  },

  /** The first use of 300 zones, after 100 others have warmed the code up; then other dates in all of them. */
  async cold() {
    const inputs = makeInputs(1200, Number(seed));
    const work = (await load()).workloads['400 zones in turn'];
    const once = (from, to) => {
      const start = performance.now();
      const answers = inputs.slice(from, to).map(work);
      return { value: ((performance.now() - start) * 1e6) / answers.length, hash: hashOf(answers) };
    };
    once(0, 100);
    return { 'cold zone': once(100, 400), 'unseen week in a zone': once(400, 1200) };
  },

  async memory() {
    const { instance } = await load();
    const times = makeInputs(10_000, Number(seed)).map(({ ms }) => ms);
    const kept = times.map(instance);
    kept.fill(null);
    const before = heapUsed();
    times.forEach((ms, index) => (kept[index] = instance(ms)));
    return { 'bytes per instance': { value: (heapUsed() - before) / kept.length, hash: 0 } };
  },

  /** Here `library` is a module's specifier. */
  async import() {
    const start = performance.now();
    await import(library);
    return performance.now() - start;
  },

  require() {
    const require = createRequire(import.meta.url);
    const start = performance.now();
    require(library);
    return performance.now() - start;
  },

  /** The time and the growth of the heap while a period is iterated. */
  async period() {
    const { CarbonPeriod } = await import('carbon-datetime');
    const iterate = (count) => {
      const [heap, start] = [heapUsed(), performance.now()];
      let seen = 0;
      for (const date of CarbonPeriod.create('2000-01-01', '1 minute', count, 'Europe/Paris')) {
        if (++seen === count && date.isValid())
          return { ms: performance.now() - start, grown: heapUsed() - heap };
      }
    };
    iterate(1e6);
    const runs = (count) => Array.from({ length: 5 }, () => iterate(count)).sort((a, b) => a.ms - b.ms)[2];
    return { small: runs(1e5), large: runs(1e6) };
  },

  specifier: async () => (await load()).specifier ?? null,
};

console.log(JSON.stringify(await tasks[task]()));
