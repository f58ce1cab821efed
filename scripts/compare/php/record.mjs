// Writes agreed calls as recorded cases, in the format of spec/conformance/cases.
import { writeFileSync } from 'node:fs';
import { labelOf } from './calls.mjs';
import { memberOf } from './judge.mjs';
import { DEFAULTS, printChain } from './syntax.mjs';

export class Recorder {
  #sample = new Map();

  /** Keeps one call for each member and number of arguments. A case has no switches and no packs. */
  offer(verdict) {
    const { call, php } = verdict;
    const { kind, args } = call.steps.at(-1);
    if (call.switches.length > 0 || kind === 'set' || args.length === 0 || php.value === null) return;
    if (
      /locale|translateTime|Factory|'(Infinity|function|object)'/i.test(
        printChain(call, 'js') + JSON.stringify(php.value).replaceAll('"', "'"),
      )
    )
      return;
    const member = memberOf(verdict);
    this.#sample.set(
      `${labelOf({ ...member, owner: member.owner.replace('Immutable', '') })} ${args.length}`,
      call,
    );
  }

  /** A case holds for both entries, so `/v3` must agree with Carbon 3 too. Returns the number written. */
  write(file, judge, v3) {
    const calls = [...this.#sample.keys()].sort().map((key) => this.#sample.get(key));
    const [php2, php3, ours3] = [judge.php, judge.php3, v3].map((side) => side.ask(calls));
    const lines = calls.flatMap((call, at) => {
      const [want, v3] = [php2[at], php3[at]].map(({ value }) =>
        value?.period ? { period: value.period } : value,
      );
      if (judge.aspectOf(ours3[at], php3[at])) return [];
      const zone = call.zone === DEFAULTS.zone ? undefined : call.zone;
      return `${JSON.stringify({ expr: printChain(call, 'js'), want, ...(!judge.matches(v3, want) && { v3 }), now: call.now, zone })}\n`;
    });
    writeFileSync(file, lines.join(''));
    return lines.length;
  }
}
