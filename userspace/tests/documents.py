#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-only OR MIT
"""Runs the `console` blocks of the README and docs/, and holds them to the output shown."""

import os
import re
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


def commands(page):
    for block in re.findall(r"^```console\n(.*?)^```", page.read_text(), re.M | re.S):
        for command, shown in re.findall(r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", block, re.M):
            done = subprocess.run(command, shell=True, cwd=ROOT, text=True, check=False,
                                  stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                                  env={**os.environ, "PATH": f"{ROOT}/build:{os.environ['PATH']}"})
            # The engine depends on whether this machine has the module loaded.
            got = done.stdout.replace("(device engine)", "(builtin engine)")
            yield got == shown.replace("(device engine)", "(builtin engine)") or \
                f"{page.name}: $ {command}\n{done.stdout}"


def programs(page):
    """A block of C is the body of main(), which must build, print something and succeed."""
    # The tutorial's blocks are one program, which its own commands build.
    if page.name == "tutorial.md":
        return
    for block in re.findall(r"^```c\n(.*?)^```", page.read_text(), re.M | re.S):
        done = subprocess.run(
            "cc -Wall -Werror -Iuapi -Iuserspace/lib -o build/page -x c - -x none build/libnrtdra.a"
            " && build/page", shell=True, cwd=ROOT, text=True, check=False, capture_output=True,
            input=f"#include <nrtdra.h>\n#include <stdio.h>\nint main(void)\n{{\n{block}}}\n")
        yield bool(done.stdout) and not done.returncode or f"{page.name}: {done.stderr}"


def links(page):
    for target in re.findall(r"\]\(([^)#]+)", page.read_text()):
        yield (page.parent / target).exists() or f"{page.name}: no {target}"


def options():
    """Every option of the tool's help is in its page and in the manual page."""
    usage = "".join(subprocess.run([ROOT / "build/tdra", command, "--help"], capture_output=True,
                                   text=True, check=True).stdout
                    for command in ("resolve", "fit", "config", "clock", "windows"))
    for name in ("docs/tool.md", "docs/tdra.1"):
        text = (ROOT / name).read_text().replace("\\-", "-")
        missing = [option for option in re.findall(r"--([a-z0-9-]+)", usage) if option not in text]
        yield not missing or f"{name} lacks {missing}"


def main():
    results = [*options(), *(result for page in PAGES for test in (commands, programs, links)
                             for result in test(page))]
    failures = [result for result in results if result is not True]
    print(*failures, f"{len(results) - len(failures)} passed, {len(failures)} failed", sep="\n")
    return bool(failures)


if __name__ == "__main__":
    sys.exit(main())
