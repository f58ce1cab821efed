import { Carbon, Factory } from '../../lib';

/** A callback that waits until it is told to end. */
function waiting() {
  let end!: () => void;
  const ended = new Promise<void>((resolve) => (end = resolve));
  return { callback: () => ended, end };
}

describe('scoped settings', () => {
  it.each([
    [0, 1],
    [1, 0],
  ])('restores the locale after overlapping callbacks that end in the order %i, %i', async (...order) => {
    const waits = [waiting(), waiting()];
    const locales = ['fr', 'de'];
    const runs = waits.map(({ callback }, index) => Carbon.executeWithLocale(locales[index], callback));
    waits[order[0]].end();
    await runs[order[0]];
    expect(Carbon.getLocale()).toBe(locales[order[1]]);
    waits[order[1]].end();
    await runs[order[1]];
    expect(Carbon.getLocale()).toBe('en');
  });

  it('undoes a locale that the callback itself sets', () => {
    Carbon.executeWithLocale('fr', () => Carbon.setLocale('de'));
    expect(Carbon.getLocale()).toBe('en');
  });

  describe.each([
    ['the global clock', () => Carbon as any],
    ["a factory's clock", () => new Factory() as any],
  ])('%s', (_, make) => {
    it.each(['travelBack', 'setTestNow'])(
      'keeps what is set after %s() from a waiting callback',
      async (clear) => {
        const [clock, { callback, end }] = [make(), waiting()];
        const runs = [clock.travelTo('2030-01-01', callback), clock.withTestNow('2031-01-01', callback)];
        clock[clear]();
        expect(clock.hasTestNow()).toBe(false);
        clock.setTestNow('1999-09-09');
        end();
        await Promise.all(runs);
        expect(clock.now().toDateString()).toBe('1999-09-09');
      },
    );

    it('goes back to the outer time after a callback that waits, and then clears the clock', async () => {
      const clock = make();
      clock.setTestNow('1999-09-09');
      await clock.withTestNow('2030-01-01', async () => {
        await Promise.resolve();
        clock.withTestNow('2031-01-01', () => clock.setTestNow());
        expect(clock.now().year).toBe(2030);
        clock.setTestNow();
      });
      expect(clock.now().year).toBe(1999);
    });

    it('goes back to the outer time after a callback that travels back at once', () => {
      const clock = make();
      clock.setTestNow('1999-09-09');
      clock.travelTo('2030-01-01', () => clock.travelBack());
      expect(clock.now().year).toBe(1999);
    });
  });

  it('sleeps for longer than one timer can', async () => {
    Carbon.setTestNow();
    jest.useFakeTimers();
    try {
      const woke = jest.fn();
      Carbon.sleep(30 * 86_400).then(woke);
      await jest.advanceTimersByTimeAsync(30 * 86_400_000 - 1);
      expect(woke).not.toHaveBeenCalled();
      await jest.advanceTimersByTimeAsync(1);
      expect(woke).toHaveBeenCalled();
    } finally {
      jest.useRealTimers();
    }
  });
});
