#!/usr/bin/env bash
# Lints all Python outside python/, checks the types of all but its tests, and tests the Spark job with $KUZURE.
set -euo pipefail
source integrations/spark/environment.sh

settings=integrations/spark/pyproject.toml
mapfile -t python < <(git ls-files --cached --others --exclude-standard '*.py' ':!python')
mapfile -t sources < <(printf '%s\n' "${python[@]}" | grep -Ev '(^|/)(test_[^/]*|conftest)\.py$')

status=0
ruff check --no-cache --config "$settings" "${python[@]}" || status=1
ruff format --no-cache --check integrations/spark || status=1
mypy --cache-dir artifacts/mypy --config-file "$settings" "${sources[@]}" || status=1
integrations/spark/test.sh || status=1
exit "$status"
