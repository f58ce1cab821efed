import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { after, before, beforeEach, describe, it } from 'node:test';
import { launchChromium } from './chromium.mjs';
import { pathTo, SCRATCH } from './support.mjs';

describe('the playground', () => {
  let server, address, browser, page;

  const type = (text) => page.fill('#input', text);
  const row = (name) => page.textContent(`dt:text-is("${name}") + dd`);

  before(async () => {
    server = spawn(process.execPath, [pathTo('../../../examples/playground/serve.mjs')], {
      env: { ...process.env, PORT: '0' },
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    const [line] = await once(server.stdout, 'data', { signal: AbortSignal.timeout(30_000) });
    [address] = String(line).match(/http\S+/);
    browser = await launchChromium();
    page = await browser.newPage({ timezoneId: 'Europe/Paris' });
    await page.clock.setFixedTime('2024-05-15T12:00:00Z');
  });

  beforeEach(() => page.goto(address));

  after(async () => {
    server.kill();
    await browser?.close();
  });

  it("answers a phrase in the browser's zone", async () => {
    assert.equal(await row('Exactly'), '2024-06-30 14:00:00.000000 +02:00 Europe/Paris');
  });

  it('follows the zone and the locale', async () => {
    await type('tomorrow 9am');
    await page.selectOption('#zone', 'Asia/Tokyo');
    await page.selectOption('#locale', 'fr');
    assert.equal(await row('JSON'), '2024-05-16T00:00:00.000Z');
    assert.equal(await row('Date'), 'jeudi 16 mai 2024 09:00');
    await type('3 février 2025');
    assert.equal(await row('Exactly'), '2025-02-03 00:00:00.000000 +09:00 Asia/Tokyo');
  });

  it('runs a chain', async () => {
    await type("Carbon.parse('last day of next month').subWeekdays(2).setTime(9, 30).format('l j F H:i T')");
    assert.equal(await row('Value'), 'Thursday 27 June 09:30 CEST');
  });

  it('lists the start of a period, also of an endless one', async () => {
    await page.click('button:has-text("CarbonPeriod.monthly")');
    assert.match(await row('Dates'), /Jan 31.*\n.*Feb 28.*\n.*Mar 31.*\n.*Apr 30.*$/);
    await page.screenshot({ path: `${SCRATCH}/playground.png`, fullPage: true });
    await type("CarbonPeriod.create('2024-01-01')");
    assert.match(await row('Dates'), /Jan 12.*\n…$/);
  });

  it('shows an error in place of the result, until the input is right', async () => {
    await type('31/12/2024');
    assert.match(await page.textContent('#error'), /^InvalidFormatError: .*createFromFormat/);
    assert.equal(await page.textContent('#result'), '');
    await type('12/31/2024');
    assert.equal(await page.isHidden('#error'), true);
  });

  it('shows user text as text', async () => {
    await type('<img src=x><b>soon</b>');
    assert.match(await page.textContent('#error'), /<img src=x><b>soon<\/b>/);
    assert.equal(await page.locator('main img, main b').count(), 0);
    await type("Carbon.now().isoFormat('[<b>bold</b>]')");
    assert.equal(await row('Value'), '<b>bold</b>');
    assert.equal(await page.locator('main b').count(), 0);
  });

  it('lets a chain reach nothing but the package', async () => {
    await type("Carbon.now().constructor.constructor('return 1')");
    assert.equal(await page.textContent('#error'), 'SyntaxError: Unknown member constructor.');
  });
});
