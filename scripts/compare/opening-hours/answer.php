<?php
// Answers the cases of run.mjs, one JSON line each, by calling spatie/opening-hours.
require $argv[1];

use Spatie\OpeningHours\OpeningHours;

while ($line = fgets(STDIN)) {
    $case = json_decode($line, true);
    $at = fn ($seconds) => (new DateTimeImmutable("@$seconds"))->setTimezone(new DateTimeZone($case['zone']));
    try {
        $hours = OpeningHours::create($case['definition']);
    } catch (Throwable) {
        echo "null\n";
        continue;
    }
    $answers = array_map(function ($call) use ($hours, $at) {
        try {
            $value = $hours->{$call[0]}(...array_map(fn ($x) => is_int($x) ? $at($x) : $x, array_slice($call, 1)));
        } catch (Throwable) {
            return 'throws';
        }
        if ($value instanceof DateTimeInterface) return $value->format('c');
        return is_object($value) ? (string) $value : $value;
    }, $case['calls']);
    $states = implode(array_map(fn ($seconds) => (int) $hours->isOpenAt($at($seconds)), range(...$case['scan'])));
    echo json_encode(compact('answers', 'states')), "\n";
}
