import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Date as DropIn } from 'carbon-datetime/drop-in';
import {
  Carbon,
  CarbonImmutable,
  CarbonInterval,
  CarbonPeriod,
  InvalidFormatError,
} from 'carbon-datetime/v3';
import { instanceToInstance, instanceToPlain, plainToInstance, Type } from 'class-transformer';
import { buildSync } from 'esbuild';
import { produce } from 'immer';
import 'reflect-metadata';
import { compileModule } from 'svelte/compiler';
import { computed, createSSRApp, h, reactive, readonly, ref } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { launchChromium } from './chromium.mjs';
import { recipeUnder } from './manual.cjs';
import { samples, shown } from './samples.mjs';
import { described, SPANS } from './spans.mjs';
import { importRecipe, pathTo } from './support.mjs';

describe('Vue', () => {
  it("runs the manual's recipe", () => importRecipe('Vue'));

  for (const [name, make] of Object.entries(SPANS)) {
    it(`leaves ${name} working behind a proxy`, () => {
      for (const held of [ref(make(0)).value, reactive({ span: make(0) }).span, readonly(make(0))]) {
        assert.deepEqual(described(held), described(make(0)));
        if (held.copy) assert.deepEqual(described(held.copy()), described(make(0)));
      }
    });
  }

  it('sees a change in place to an interval and a period', () => {
    const [step, period] = [ref(CarbonInterval.day()), ref(CarbonPeriod.create('2025-01-01', '2025-01-03'))];
    const text = computed(() => `${step.value}, ${period.value.count()}`);
    assert.equal(text.value, '1 day, 3');
    step.value.addHours(2);
    assert.equal(text.value, '1 day 2 hours, 3');
    period.value.setEndDate('2025-01-05');
    assert.equal(text.value, '1 day 2 hours, 5');
  });

  it('renders the dates of a period in a ref', async () => {
    const period = ref(CarbonPeriod.create('2025-01-01', '2025-01-03'));
    const app = createSSRApp(() => h('p', Array.from(period.value, (date) => date.format('D')).join(' ')));
    assert.equal(await renderToString(app), '<p>Wed Thu Fri</p>');
  });
});

it("Svelte follows the manual's recipe", async () => {
  const compile = (code) => compileModule(code, { generate: 'client' }).js.code;
  const task = new (await importRecipe('Svelte', compile)).Task();
  assert.equal(task.label, 'Jan 31, 09:00 JST');
  task.postpone();
  assert.equal(task.label, 'Feb 1, 09:00 JST');
});

it('Immer keeps the old state of an immutable date, and not that of a mutable one', () => {
  const days = (Class) => {
    const before = { due: Class.parse('2025-01-31 09:00', 'Asia/Tokyo') };
    const after = produce(before, (draft) => {
      draft.due = draft.due.addDay();
    });
    return [before, after].map(({ due }) => due.format('M j T'));
  };
  assert.deepEqual(days(CarbonImmutable), ['Jan 31 JST', 'Feb 1 JST']);
  assert.deepEqual(days(Carbon), ['Feb 1 JST', 'Feb 1 JST']);
});

it("React follows the manual's recipe in a browser", async () => {
  const page = `${recipeUnder('React')}
    import { StrictMode } from 'react';
    import { createRoot } from 'react-dom/client';
    const text = CarbonImmutable.parse('2025-01-31 09:00', 'Asia/Tokyo').toRfc9557String();
    createRoot(document.querySelector('main')).render(<StrictMode><Due text={text} /></StrictMode>);`;
  const [script] = buildSync({
    stdin: { contents: page, loader: 'jsx', resolveDir: pathTo('.') },
    jsx: 'automatic',
    bundle: true,
    write: false,
  }).outputFiles;
  const browser = await launchChromium();
  try {
    const tab = await browser.newPage();
    await tab.setContent('<main></main>');
    await tab.addScriptTag({ content: script.text });
    assert.equal(await tab.textContent('button'), 'Jan 31, 09:00 JST');
    await tab.click('button');
    assert.equal(await tab.textContent('button'), 'Feb 1, 09:00 JST');
  } finally {
    await browser.close();
  }
});

describe('class-transformer', () => {
  function classWith(decorator) {
    class Order {}
    decorator(Order.prototype, 'at');
    return Order;
  }

  it('leaves a string under @Type', () => {
    for (const Class of [CarbonImmutable, DropIn])
      assert.equal(plainToInstance(classWith(Type(() => Class)), { at: '2025-01-01' }).at, '2025-01-01');
  });

  it("keeps the zone and the microseconds with the manual's recipe", async () => {
    const Order = classWith((await importRecipe('class-transformer')).AsCarbon());
    for (const { carbon } of samples()) {
      const order = plainToInstance(Order, { at: carbon });
      const sent = JSON.parse(JSON.stringify(instanceToPlain(order)));
      for (const { at } of [plainToInstance(Order, sent), instanceToInstance(order)])
        assert.deepEqual([at.constructor, shown(at)], [CarbonImmutable, shown(carbon)]);
    }
    assert.equal(plainToInstance(Order, { at: null }).at, null);
    assert.throws(() => plainToInstance(Order, { at: 'tomorrow' }), InvalidFormatError);
  });
});
