# shellcheck shell=bash
# A one-node Slurm cluster on loopback, for the cluster tests. Source this as root, then call start_slurm and stop_slurm.

slurm_ids=()
PATH=$PATH:/usr/sbin

# The daemons listen on the address of the host's name, so that must be the loopback one.
can_host_slurm() {
  [ "$(id -u)" = 0 ] && command -v apt-get >/dev/null &&
    [ "$(getent ahostsv4 "$(hostname -s)" | awk 'NR == 1 { print $1 }')" = 127.0.0.1 ]
}

install_slurm() {
  if ! command -v sbatch slurmctld slurmd munged | awk 'END { exit NR < 4 }'; then
    apt-get update -qq
    DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends slurm-wlm munge >/dev/null
  fi
}

start_slurm() {
  can_host_slurm || return 1
  local host
  host=$(hostname -s)
  slurm_folder=$(mktemp -d)
  chmod 755 "$slurm_folder" # munged refuses a socket that others cannot reach
  mkdir "$slurm_folder"/{state,spool}
  export SLURM_CONF=$slurm_folder/slurm.conf

  cat >"$SLURM_CONF" <<END
ClusterName=local
SlurmctldHost=$host(127.0.0.1)
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=root
AuthInfo=socket=$slurm_folder/munge.sock
StateSaveLocation=$slurm_folder/state
SlurmdSpoolDir=$slurm_folder/spool
SlurmctldPidFile=$slurm_folder/slurmctld.pid
SlurmdPidFile=$slurm_folder/slurmd.pid
ProctrackType=proctrack/linuxproc
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1
# Small, so that a test reaches it.
MaxArraySize=5
SlurmdParameters=config_overrides
NodeName=$host NodeAddr=127.0.0.1 CPUs=2 RealMemory=2000
PartitionName=test Nodes=$host Default=YES
END

  mungekey --create --keyfile="$slurm_folder/munge.key"
  munged --foreground --key-file="$slurm_folder/munge.key" --socket="$slurm_folder/munge.sock" \
    --pid-file="$slurm_folder/munge.pid" --seed-file="$slurm_folder/munge.seed" &>"$slurm_folder/munged.log" &
  slurm_ids+=($!)
  wait_for test -S "$slurm_folder/munge.sock" || return 1
  slurmctld -D &>"$slurm_folder/slurmctld.log" &
  slurm_ids+=($!)
  slurmd -D &>"$slurm_folder/slurmd.log" &
  slurm_ids+=($!)
  wait_for node_is_idle || return 1

  # The tests submit jobs only when asked, so that they never use a real cluster by accident.
  export ANTMST_TEST_SLURM=1
}

stop_slurm() {
  [ -n "${slurm_folder:-}" ] || return 0
  local i
  if [ -n "${ANTMST_TEST_SLURM:-}" ]; then scancel --partition=test || true; fi
  for ((i = ${#slurm_ids[@]} - 1; i >= 0; i--)); do
    kill "${slurm_ids[i]}" 2>/dev/null || true
    wait "${slurm_ids[i]}" 2>/dev/null || true
  done
  rm -rf "$slurm_folder"
  slurm_ids=()
  unset slurm_folder SLURM_CONF ANTMST_TEST_SLURM
}

node_is_idle() { [ "$(sinfo --noheader --format=%T 2>/dev/null)" = idle ]; }

wait_for() {
  local deadline=$((SECONDS + 30))
  until "$@"; do
    if ((SECONDS > deadline)); then
      echo "The test cluster did not start:" >&2
      tail -n 20 "$slurm_folder"/*.log >&2
      return 1
    fi
    sleep 0.2
  done
}
