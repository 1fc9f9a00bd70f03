"""Runs a comparison and a forecast, and loads their results. VAXPLAN names Vaxplan's folder."""
import csv
import json
import os
import subprocess
import tempfile
from pathlib import Path

VAXPLAN = Path(os.environ["VAXPLAN"], "vaxplan.cmd" if os.name == "nt" else "vaxplan")
DEATHS = Path(__file__).with_name("made-up-deaths.csv")


def vaxplan(*arguments, stdin=None):
    """Returns what the command prints. Its warnings and errors go to this script's standard error."""
    return subprocess.run(
        [VAXPLAN, *arguments], input=stdin, stdout=subprocess.PIPE, encoding="utf-8", check=True
    ).stdout


# Change a scenario here, or with --set, and hand it over on standard input.
scenario = json.loads(vaxplan("scenario", "wallonia"))
scenario["vaccination"]["dailyCapacity"] = 30000
comparison = json.loads(
    vaxplan("compare", "-", "--set", "r0=1.15", "-s", "none", "-s", "oldest-first", "--format", "json",
            stdin=json.dumps(scenario))
)
for run in comparison["runs"]:
    print(f"{run['strategy']}: {run['allDeaths']:.0f} deaths")

# The CSV files of --out are tidy: pandas.read_csv takes them as they are.
with tempfile.TemporaryDirectory() as folder:
    vaxplan("forecast", "wallonia-two-vaccines", "--deaths", DEATHS, "--date", "2021-02-07", "--weeks", "2",
            "--out", folder)
    with open(Path(folder, "forecast.csv"), encoding="utf-8", newline="") as table:
        for row in csv.DictReader(table):
            if row["quantile"] == "0.5":
                print(f"week ending {row['endDate']}: {float(row['value']):.0f} deaths")
