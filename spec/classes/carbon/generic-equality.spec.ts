import assert from 'node:assert';
import { Carbon } from '../../../lib';

const day = () => Carbon.parse('2026-01-31 10:00');

describe('a generic macro', () => {
  it('leaves equality tools able to tell two dates apart, also after a reset', () => {
    const tellApart = () => {
      expect(Object.prototype.toString.call(day())).toBe('[object Date]');
      expect(day()).not.toEqual(day().addDay());
      expect(() => assert.deepStrictEqual(day(), day().addDay())).toThrow();
    };
    Carbon.genericMacro(() => 'anything');
    tellApart();
    Carbon.resetMacros();
    tellApart();
  });
});
