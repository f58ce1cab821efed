import { NativeDate } from '../../../support/native-date';
import { defineMethod } from '../../../support/objects';
import type { ZonedTime } from '../../../values/time/zoned-time';
import type { LocalSettings } from '../../configuration/settings';
import { CHANGE, copyOf, type DateCore, refuseMutation } from './date-core';

/** Makes a class answer every change with a copy, and refuse Date's setters. */
export function makeImmutable(Class: { prototype: DateCore }): void {
  const { prototype } = Class;
  for (const holder of [Class, prototype]) defineMethod(holder, 'isMutable', () => false);
  defineMethod(prototype, CHANGE, function (time: ZonedTime, settings: LocalSettings) {
    return copyOf(this, time, settings);
  });
  // `setDate`, `setTime` and `setYear` are Carbon's too, and take care of themselves.
  for (const name of Object.getOwnPropertyNames(NativeDate.prototype)) {
    if (name.startsWith('set') && !['setDate', 'setTime', 'setYear'].includes(name))
      defineMethod(prototype, name, () => refuseMutation(`${name}()`));
  }
}
