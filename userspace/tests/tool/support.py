#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-only OR MIT
"""Runs the tool for the tests. Run itself, it runs them all; TDRA names the tool."""

import json
import os
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
TDRA = str(ROOT / os.environ.get("TDRA", "build/tdra"))
SHARED = ROOT.parent / "shared"
CELL = str(ROOT / "examples/cell.json")


def occasions(answer):
    """An answer in short: its error, or each occasion, with a "!" if that is omitted."""
    return answer.get("error") or " ".join(
        "{slot}:{start}+{length}r{rv}".format(**o) + "!" * bool(o["omitted"])
        for o in answer["occasions"])


class ToolTest(unittest.TestCase):
    maxDiff = None

    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def file(self, content):
        path = self.folder / f"input{len(list(self.folder.iterdir()))}"
        if isinstance(content, dict):
            content = json.dumps(content, indent=1)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return str(path)

    def tdra(self, *words, status=0, stdin="", **env):
        done = subprocess.run([TDRA, *words], input=stdin, capture_output=True, text=True,
                              env={**os.environ, **env}, timeout=120, check=False)
        self.assertIn(done.returncode, (0, 1) if status is None else (status,),
                      done.stdout + done.stderr)
        self.assertRegex(done.stdout + done.stderr, r"\A[ -~\n]*\Z")
        self.stderr = done.stderr
        return done.stdout

    def sources(self, contents):
        return [word for content in contents for word in ("-c", self.file(content))]

    def config(self, *contents, options=()):
        return json.loads(self.tdra("config", "--json", *self.sources(contents), *options))

    def json_of(self, command, *contents, options=(), status=0):
        return json.loads(self.tdra(command, "--json", *self.sources(contents), *options,
                                    status=status))

    def refused(self, message, *contents, options=(), **env):
        self.tdra("tdd", *self.sources(contents), *options, status=2, **env)
        self.assertIn(message, self.stderr)

    def batch(self, config, grants, status=0):
        out = self.tdra("resolve", "-c", self.file(config), "--batch", "-", status=status,
                        stdin="".join(json.dumps(grant) + "\n" for grant in grants))
        return [json.loads(line) for line in out.splitlines()]


if __name__ == "__main__":
    result = unittest.TextTestRunner(stream=sys.stdout).run(
        unittest.defaultTestLoader.discover(str(Path(__file__).parent)))
    failed = {getattr(test, "test_case", test) for test, _ in result.failures + result.errors}
    for _, why in result.skipped:
        print("skipped:", why)
    print(f"{result.testsRun - len(failed) - len(result.skipped)} passed, {len(failed)} failed, "
          f"{len(result.skipped)} skipped")
    sys.exit(not result.wasSuccessful())
