#!/bin/sh
# Queues a job array of shards, and their merge to follow it. Run it again to resume.
#
#   VAXPLAN=/path/to/vaxplan ./submit.sh 8 results ensemble wallonia-uncertain --draws 10000 --seed 1
#
# Slurm's own variables, such as SBATCH_PARTITION, SBATCH_ACCOUNT and SBATCH_TIMELIMIT, apply to both jobs.
set -eu

if [ $# -lt 4 ]; then
  echo "Usage: submit.sh SHARDS DIR ensemble|sweep SCENARIO [FLAG]..." >&2
  exit 2
fi
if ! command -v "${VAXPLAN:-vaxplan}" >/dev/null; then
  echo "Error: there is no ${VAXPLAN:-vaxplan} to run. Set VAXPLAN to the vaxplan script of a release." >&2
  exit 2
fi
here=$(dirname "$0")
mkdir -p "$2/logs"
# In the name of a log, Slurm reads % as the start of a placeholder.
logs=$(printf '%s/logs' "$2" | sed 's/%/%%/g')

array=$(sbatch --parsable --array="1-$1" --output="$logs/shard-%a.log" "$here/ensemble.sbatch" "$@")
# afterany: if a shard is unfinished, merge runs and names it, where afterok would wait for ever.
merge=$(sbatch --parsable --dependency="afterany:${array%%;*}" --output="$logs/merge.log" "$here/merge.sbatch" "$2")
echo "Shards: job $array. Merge: job $merge. The report will be $2/report.html."
