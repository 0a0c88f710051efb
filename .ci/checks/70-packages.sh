#!/usr/bin/env bash
# Builds the packages from a clone of this repository, then uses them as a stranger would, outside the checkout.
set -euo pipefail

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
git clone -q "file://$PWD" "$work/clone"
cd "$work"

# A version of its own, so that no earlier build in the package cache can stand in for this one.
version=0.0.0-check$$x$(date +%s)
cache=$(dotnet nuget locals global-packages --list | sed 's/^[^:]*: //')
trap 'rm -rf "$work" "$cache"/kuzure*/"$version"' EXIT
for project in Kuzure.Cli Kuzure Kuzure.Lucene; do
  dotnet pack "clone/src/$project" -c Release -o packages -p:Version="$version" -p:RunAnalyzers=false -v quiet
  for part in NOTICE PACKAGE.md "$project.xml"; do
    python3 -m zipfile -l "packages/$project.$version.nupkg" | grep -F "$part" >/dev/null || { echo "$project's package lacks $part"; exit 1; }
  done
  [[ -s packages/$project.$version.snupkg ]] || { echo "$project has no symbols"; exit 1; }
done
dotnet pack clone/src/Kuzure.Cli -c Release -o native -p:Version="$version" -p:RunAnalyzers=false -p:NativeTool=true -v quiet
rm -rf clone

expect() { [[ $2 == "$3" ]] && echo "$1: $2" || { echo "$1 gave '$2', not '$3'"; exit 1; }; }

dotnet tool install Kuzure.Cli --version "$version" --tool-path tool --source packages >/dev/null
expect "the tool" "$(tool/kuzure normalize <<<'きょーがっこーはないよっ。')" 'きょうがっこうはないよ。'

dotnet tool install Kuzure.Cli --version "$version" --tool-path native-tool --source native >/dev/null
expect "the native tool" "$(native-tool/kuzure normalize <<<'きょーがっこーはないよっ。')" 'きょうがっこうはないよ。'
expect "its assemblies" "$(find native-tool -name '*.dll' | wc -l)" 0
[[ -s native/Kuzure.Cli.any.$version.nupkg ]] || { echo "the native tool has no portable fallback"; exit 1; }

dotnet new console -o app --no-restore >/dev/null
dotnet add app package Kuzure --version "$version" --no-restore >/dev/null
echo 'Console.WriteLine(Kuzure.Analyzer.Default.Normalize("きょーがっこーはないよっ。"));' >app/Program.cs
dotnet restore app --source "$work/packages" -v quiet
expect "the library" "$(dotnet run --project app --no-restore)" 'きょうがっこうはないよ。'
