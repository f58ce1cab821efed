"""Records what PostgreSQL and Python print for seeded durations.

Run it as `python3 record-durations.py > durations.jsonl`, with psql's PG* variables set to any server.
The first line names the versions. Each other is [style, text, months, days, microseconds].
"""
import json
import platform
import random
import subprocess
from datetime import timedelta

STYLES = ["postgres", "postgres_verbose", "sql_standard", "iso_8601"]
random.seed(1)


def psql(script):
    done = subprocess.run(["psql", "-XqAt"], input=script, text=True, capture_output=True, check=True)
    return done.stdout.splitlines()


def amount(*limits):
    return random.choice([0, 1, -1]) * random.randrange(random.choice(limits))


def micros():
    return amount(100, 86_400, 2_000_000) * 10**6 + amount(1, 10, 10**6)


def emit(row):
    print(json.dumps(row, separators=(",", ":")))


values = [(0, 0, 0), (1, 1, 10**6), (-1, -1, -(10**6))]
values += [(amount(12, 400), amount(3, 400), micros()) for _ in range(117)]
emit({"postgresql": psql("show server_version")[0].split()[0], "python": platform.python_version()})
for style in STYLES:
    selects = "".join(f"select interval '{m:+} months {d:+} days {us:+} microseconds';" for m, d, us in values)
    for text, value in zip(psql(f"set intervalstyle = {style};{selects}"), values):
        emit([style, text, *value])
for _, days, us in values:
    delta = timedelta(days=days, microseconds=us)
    emit(["python", str(delta), 0, delta.days, delta.seconds * 10**6 + delta.microseconds])
