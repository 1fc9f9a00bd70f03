#!/bin/sh
# One shard of a Vaxplan ensemble or sweep for each task of a Slurm job array.
#
#   sbatch --array=1-8 ensemble.sbatch 8 results ensemble wallonia-uncertain --draws 10000 --seed 1
#
# The number of shards is an argument and not the array's size, so that some tasks can be submitted
# again (--array=3,7): each resumes where it stopped. submit.sh queues the merge as well.
#
#SBATCH --job-name=vaxplan
#SBATCH --cpus-per-task=1
#SBATCH --mem=1G
#SBATCH --time=01:00:00
#SBATCH --requeue
#SBATCH --open-mode=append
set -eu

if [ $# -lt 4 ] || [ -z "${SLURM_ARRAY_TASK_ID:-}" ]; then
  echo "Usage: sbatch --array=1-SHARDS ensemble.sbatch SHARDS DIR ensemble|sweep SCENARIO [FLAG]..." >&2
  exit 2
fi
shards=$1
folder=$2
shift 2

exec "${VAXPLAN:-vaxplan}" "$@" \
  --threads "${SLURM_CPUS_PER_TASK:-1}" \
  --shard "$SLURM_ARRAY_TASK_ID/$shards" \
  --out "$folder/shard-$SLURM_ARRAY_TASK_ID"
