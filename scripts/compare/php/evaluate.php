<?php
// Reads requests as JSON lines, and prints one outcome for each, in the format of the recorded cases.
// A period also gives its bounds and step, as its first dates may hide a difference that a later call would show.
// Runs under libfaketime: the real clock is frozen, because setTestNow() changes how PHP parses.
require $argv[1];
error_reporting(0);

use Carbon\{Carbon, CarbonImmutable, CarbonInterval, CarbonPeriod, CarbonTimeZone, Factory};

const IMPORTS = 'use Carbon\{Carbon, CarbonImmutable, CarbonInterval, CarbonPeriod, CarbonPeriodImmutable, CarbonTimeZone, Factory, Month, OverflowMode, Unit, WeekDay};';
const LISTED_DATES = 12;
// The default differs between the versions, and a request may have to restore it.
define('HUMAN_DIFF_OPTIONS', Carbon::getHumanDiffOptions());

function recorded(mixed $value): mixed
{
    return match (true) {
        $value instanceof DateTimeInterface => ['date' => $value->format('Y-m-d H:i:s.uP e')],
        $value instanceof DateInterval => ['interval' => [
            $value->invert ? '-' : '+', $value->y, $value->m, $value->d,
            $value->h, $value->i, $value->s, (int) round($value->f * 1e6),
        ]],
        $value instanceof DateTimeZone => ['zone' => $value->getName()],
        $value instanceof CarbonPeriod => [
            'period' => firstDates($value),
            'start' => $value->getStartDate()->format('Y-m-d H:i:s.uP'),
            'end' => $value->getEndDate()?->format('Y-m-d H:i:s.uP'),
            'step' => $value->getDateInterval()->getStep() ? 'function' : recorded($value->getDateInterval())['interval'],
        ],
        $value instanceof BackedEnum => $value->value,
        $value instanceof Closure => 'function',
        is_array($value) => array_map('recorded', $value),
        $value instanceof stdClass => recorded((array) $value),
        is_object($value) => 'object',
        is_float($value) && !is_finite($value) => is_nan($value) ? 'NaN' : ($value > 0 ? 'Infinity' : '-Infinity'),
        default => $value,
    };
}

function firstDates(CarbonPeriod $period): array
{
    $dates = [];
    foreach ($period as $date) {
        if (array_push($dates, $date->format('Y-m-d H:i:sP')) === LISTED_DATES) break;
    }
    return $dates;
}

/** The class whose members a chain may go on with. A period is as mutable as its dates. */
function ownerOf(mixed $value): ?string
{
    return match (true) {
        $value instanceof Carbon => 'Carbon',
        $value instanceof CarbonImmutable => 'CarbonImmutable',
        $value instanceof CarbonInterval => 'CarbonInterval',
        $value instanceof CarbonPeriod => $value->getDateClass() === CarbonImmutable::class ? 'CarbonPeriodImmutable' : 'CarbonPeriod',
        $value instanceof CarbonTimeZone => 'CarbonTimeZone',
        $value instanceof Factory => 'Factory',
        default => null,
    };
}

function outcome(object $request): array
{
    $outcome = [];
    try {
        [$make, $call] = eval(IMPORTS."$request->setUp; return [fn () => $request->receiver, fn (\$r) => $request->call];");
        // Listing a period moves its cursor, so the call gets a receiver of its own.
        $receiver = $make();
        $outcome = ['before' => recorded($receiver), 'receiverClass' => ownerOf($receiver)];
        if ($receiver instanceof CarbonPeriod) $receiver = $make();
        $value = $call($receiver);
        return $outcome + ['value' => recorded($value), 'class' => ownerOf($value), 'after' => recorded($receiver)];
    } catch (ParseError $error) {
        return ['value' => ['crash' => $error->getMessage()]];
    } catch (Throwable $error) {
        return $outcome + ['value' => ['throws' => true], 'message' => substr($error->getMessage(), 0, 100)];
    } finally {
        if ($request->tearDown) eval(IMPORTS."$request->tearDown;");
    }
}

while ($line = fgets(STDIN)) {
    $request = json_decode($line);
    set_time_limit(1);
    putenv('FAKETIME='.strtr(rtrim($request->now, 'Z'), 'T', ' '));
    date_default_timezone_set($request->zone);
    // Some calls that throw leave strict mode off.
    Carbon::useStrictMode(true);
    CarbonImmutable::useStrictMode(true);
    echo json_encode(outcome($request), JSON_UNESCAPED_UNICODE | JSON_INVALID_UTF8_SUBSTITUTE), "\n";
}
