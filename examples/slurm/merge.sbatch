#!/bin/sh
# Joins the shards that ensemble.sbatch wrote into DIR/merged, with a report.
#
#   sbatch merge.sbatch results
#
#SBATCH --job-name=vaxplan-merge
#SBATCH --cpus-per-task=1
#SBATCH --mem=1G
#SBATCH --time=00:15:00
set -eu

if [ $# -lt 1 ]; then
  echo "Usage: sbatch merge.sbatch DIR [FLAG]..." >&2
  exit 2
fi
folder=$1
shift

exec "${VAXPLAN:-vaxplan}" merge "$folder"/shard-* --out "$folder/merged" --report "$folder/report.html" "$@"
