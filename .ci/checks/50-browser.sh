#!/usr/bin/env bash
# Tests the web page of $KUZURE in Chromium.
set -euo pipefail

if ! command -v chromium >/dev/null; then
    apt-get update -qq
    DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends chromium fonts-noto-cjk >/dev/null
fi

KUZURE=$(realpath "$KUZURE")
export KUZURE
cd tests/browser
npm ci --no-audit --no-fund
npm test
