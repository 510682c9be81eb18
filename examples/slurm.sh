#!/bin/bash
# Four walkers with a GPU each. The job puts itself back in the queue until the run has all its steps.
#   sbatch examples/slurm.sh job.toml
#SBATCH --ntasks=4
#SBATCH --gpus-per-task=1
#SBATCH --cpus-per-task=2
#SBATCH --time=24:00:00
#SBATCH --requeue
#SBATCH --open-mode=append
set -euo pipefail

# Even on a GPU, OpenMM would start a thread for each core of the node.
export OPENMM_CPU_THREADS="$SLURM_CPUS_PER_TASK"

log="awh-$SLURM_JOB_ID.txt"
# --resume also starts a run that has no checkpoint yet, so the first job and every later one are alike.
srun --kill-on-bad-exit openmm-awh run "$1" --platform CUDA --resume --max-hours 23.5 | tee "$log"
if grep -q "Stopped ahead of max_hours" "$log"; then
    scontrol requeue "$SLURM_JOB_ID"
fi
