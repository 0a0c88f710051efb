"""Compiles src/Kuzure.Native and puts it in the wheel."""

from __future__ import annotations

import os
import shutil
import subprocess
import sysconfig
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class NativeLibraryHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        repository = Path(self.root).parent
        published = Path(os.environ.get("KUZURE_NATIVE") or publish(repository))
        libraries = [file for file in published.glob("libkuzure.*") if file.suffix in (".so", ".dylib", ".dll")]
        if not libraries:
            raise RuntimeError(f"{published} has no libkuzure")

        for file in [*libraries, published / "kuzure.h", repository / "NOTICE", repository / "LICENSE"]:
            build_data["force_include"][str(file)] = f"kuzure/{file.name}"

        # The library is called through ctypes, so one wheel serves every version of Python.
        platform = sysconfig.get_platform().replace("-", "_").replace(".", "_")
        build_data.update(pure_python=False, tag=f"py3-none-{platform}")


def publish(repository: Path) -> Path:
    project = repository / "src" / "Kuzure.Native"
    if not project.is_dir():
        raise RuntimeError(f"{project} is missing: build from a clone of the repository, or from its git URL")

    dotnet = shutil.which("dotnet")
    if dotnet is None:
        raise RuntimeError("building Kuzure needs the .NET 10 SDK, but dotnet is not on the PATH")

    output = repository / "artifacts" / "native"
    # A build server would outlive pip and hold its pipes open.
    options = ["--configuration", "Release", "--disable-build-servers", "-p:RunAnalyzers=false"]
    subprocess.run([dotnet, "publish", str(project), "--output", str(output), *options], cwd=repository, check=True)
    return output
