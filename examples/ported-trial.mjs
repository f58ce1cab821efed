// A PHP class ported line by line. Each comment is the PHP line that the next one replaces.
// use Carbon\{CarbonImmutable, CarbonInterval};
import { CarbonImmutable, CarbonInterval } from 'carbon-datetime';

class Trial {
  // public function __construct(string $start, string $zone) {
  constructor(start, zone) {
    // $this->start = CarbonImmutable::parse($start, $zone)->startOfDay();
    this.start = CarbonImmutable.parse(start, zone).startOfDay();
    // $this->end = $this->start->add(CarbonInterval::weeks(2))->endOfDay();
    this.end = this.start.add(CarbonInterval.weeks(2)).endOfDay();
  }

  // public function firstInvoice(): CarbonImmutable {
  firstInvoice() {
    // return $this->end->modify('first day of next month')->hour(8)->startOfHour();
    return this.end.modify('first day of next month').setHour(8).startOfHour();
  }

  // public function status(): string {
  status() {
    // if ($this->end->isPast()) return "ended {$this->end->diffForHumans()}";
    if (this.end.isPast()) return `ended ${this.end.diffForHumans()}`;
    // return 'ends ' . $this->end->diffForHumans(['parts' => 2, 'join' => true]);
    return 'ends ' + this.end.diffForHumans({ parts: 2, join: true });
  }
}

const trial = new Trial('2025-03-20 16:45', 'Europe/London');
console.log(`From ${trial.start} to ${trial.end}; first invoice ${trial.firstInvoice().toCookieString()}.`);

for (const now of ['2025-03-24 12:00 UTC', '2025-04-07 12:00 UTC']) {
  console.log(`${now}: ${CarbonImmutable.withTestNow(now, () => trial.status())}`);
}
