#!/usr/bin/env bash
# Tests the job on Spark with two executor processes, on loopback. Arguments go to pytest.
#
#   KUZURE=PATH/TO/kuzure integrations/spark/test.sh
set -euo pipefail
KUZURE=$(realpath -e "${KUZURE:?must be the path of the published binary}")
export KUZURE
cd "$(dirname "$0")"
source ./environment.sh
pytest --quiet "$@"
