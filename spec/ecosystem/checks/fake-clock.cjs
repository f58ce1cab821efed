const assert = require('node:assert/strict');

exports.FAKE_NOW = Date.UTC(2030, 0, 15, 12);

/** Asserts that the package works on a fake clock that stands at `FAKE_NOW`, and which `tick` moves on. */
exports.assertFollowsFakeClock = ({ Carbon, CarbonImmutable }, tick) => {
  for (const Class of [Carbon, CarbonImmutable]) {
    assert.equal(Class.now('Asia/Tokyo').addDay().format('Y-m-d H:i T'), '2030-01-16 21:00 JST');
    assert.equal(new Class().format('H:i e'), '07:00 America/New_York');
    assert.equal(Class.parse('tomorrow').locale('sv').isoFormat('D MMMM YYYY'), '16 januari 2030');
    assert.equal(Class.instance(new Date()).getTime(), exports.FAKE_NOW);
    assert.equal(new Class(0, 'Europe/Paris').format('Y-m-d H:i'), '1970-01-01 01:00');
    assert.ok(Class.now() instanceof Date && Class.now().toDate() instanceof Date);
  }
  assert.throws(() => CarbonImmutable.now().setHours(1), { name: 'ImmutableError' });
  const start = Carbon.now();
  tick(90 * 60_000);
  assert.equal(start.diffForHumans({ parts: 2 }), '1 hour 30 minutes ago');
};

/** Asserts that the package is back on the real clock. */
exports.assertFollowsRealClock = ({ Carbon }) => {
  const [before, now, after] = [Date.now(), Carbon.now(), Date.now()];
  assert.ok(now instanceof Date && before <= now.getTime() && now.getTime() <= after);
};
