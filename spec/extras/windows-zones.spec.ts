import { Carbon } from '../../lib';
import { WINDOWS_ZONES } from '../../lib/extras/windows-zones/names.generated';

describe('a Windows zone name', () => {
  it('names the import until it is loaded, and then works as its region', () => {
    expect(() => Carbon.now('W. Europe Standard Time')).toThrow('"carbon-datetime/windows-zones"');
    require('../../lib/extras/windows-zones');
    expect(Carbon.parse('2026-07-01', 'w. europe standard time').format('P e')).toBe('+02:00 Europe/Berlin');
    expect(Carbon.now().tz('India Standard Time').tzName).toBe('Asia/Kolkata');
    expect(() => Carbon.now('Lunar Standard Time')).toThrow('Use a name like');
  });

  it("has the offset of CLDR's region, in winter and summer", () => {
    require('../../lib/extras/windows-zones');
    for (const [name, timeZone] of Object.entries(WINDOWS_ZONES)) {
      for (const date of [new Date('2025-01-15'), new Date('2025-07-15')])
        expect(Carbon.parse(date, name).toDateTimeString()).toBe(date.toLocaleString('sv', { timeZone }));
    }
  });
});
