#!/bin/sh
# Runs a command against a throw-away Slurm of one node, waits for its jobs, and stops the daemons.
# It needs root and Debian's slurm-wlm, munge and iproute2, and touches none of their files in /etc.
#
#   VAXPLAN=/path/to/vaxplan ./single-node.sh ./submit.sh 3 results ensemble wallonia-uncertain
set -eu

if [ $# -lt 1 ]; then
  echo "Usage: single-node.sh COMMAND [ARGUMENT]..." >&2
  exit 2
fi
# Slurm listens on every address, so it gets a network of its own that has loopback and nothing else.
if [ -z "${SINGLE_NODE_ISOLATED:-}" ]; then
  SINGLE_NODE_ISOLATED=1 exec unshare --net --uts "$0" "$@"
fi
ip link set lo up
# With no address but 127.0.0.1, getaddrinfo finds no IPv4 for Slurm.
ip address add 127.0.0.2/8 dev lo
hostname localhost

state=$(mktemp -d)
daemons=
stop() {
  timeout 10 scancel --me || true
  for daemon in $daemons; do
    kill "$daemon" || true
    wait "$daemon" || true
  done
  rm -rf "$state"
}
trap stop EXIT
trap 'exit 130' INT TERM

chmod 711 "$state"
export SLURM_CONF="$state/slurm.conf"
cat >"$SLURM_CONF" <<CONF
ClusterName=single
SlurmctldHost=localhost(127.0.0.1)
SlurmUser=root
AuthInfo=socket=$state/munge.socket
StateSaveLocation=$state/controller
SlurmdSpoolDir=$state/node
SlurmctldPidFile=$state/slurmctld.pid
SlurmdPidFile=$state/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
NodeName=localhost NodeAddr=127.0.0.1 CPUs=$(nproc) RealMemory=2048
PartitionName=main Nodes=localhost Default=YES State=UP
CONF

mungekey --create --keyfile="$state/munge.key"
munged --foreground --key-file="$state/munge.key" --socket="$state/munge.socket" \
  --pid-file="$state/munged.pid" --seed-file="$state/munged.seed" 2>"$state/munged.log" &
daemons=$!
sleep 1
slurmctld -D 2>"$state/slurmctld.log" &
daemons="$! $daemons"
slurmd -D 2>"$state/slurmd.log" &
daemons="$! $daemons"

tries=0
until [ "$(sinfo --noheader --format=%T 2>/dev/null)" = idle ]; do
  tries=$((tries + 1))
  if [ $tries -gt 30 ]; then
    echo "Error: Slurm did not start." >&2
    tail "$state"/*.log >&2
    exit 1
  fi
  sleep 1
done

"$@"
while [ -n "$(squeue --noheader)" ]; do
  sleep 2
done
scontrol --oneliner show jobs | sed -E 's/.*(JobName=[^ ]+).*(JobState=[^ ]+).*(ExitCode=[^ ]+).*/\1 \2 \3/'
