#!/usr/bin/env bash
# Builds the wheel from this repository's git URL, then tests it, and the C library in it, outside the checkout.
set -euo pipefail
source python/environment.sh
root=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

(cd python && ruff check --no-cache . && ruff format --no-cache --check . &&
  mypy --cache-dir ../artifacts/mypy-python kuzure hatch_build.py measure.py)

cd "$work"
pip wheel --quiet --no-index --no-build-isolation --no-cache-dir "git+file://$root#subdirectory=python"
pip install --quiet --no-index --root-user-action ignore --target site kuzure-*-py3-none-linux_*.whl
library=$work/site/kuzure
[[ -s $library/NOTICE && -e $library/py.typed ]]

compile() { cc -std=c99 -Wall -Wextra -Werror -pthread -I "$library" "$1" -L "$library" -lkuzure -Wl,-rpath,"$library" -o "$2"; }
compile "$root/src/Kuzure.Native/example.c" example
compile "$root/tests/native/api_test.c" api_test
./example すげー速い | diff - <(printf 'すげー\t形容詞\tすごい\n速い\t形容詞\t速い\nすごい速い\n')
./api_test

# The manual's P/Invoke lines, as a program.
mkdir pinvoke
sed -n '/^```csharp/,/^```/{/^```/!p}' "$root/docs/c.md" >pinvoke/Program.cs
echo '<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><OutputType>Exe</OutputType>
  <TargetFramework>net10.0</TargetFramework><LangVersion>7.3</LangVersion></PropertyGroup></Project>' >pinvoke/pinvoke.csproj
[[ $(LD_LIBRARY_PATH=$library dotnet run --project pinvoke --disable-build-servers) == すごい速い ]]

PYTHONPATH=$work/site pytest --quiet "$root/python/tests"
