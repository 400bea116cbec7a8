"""The life of the Java process. Each test runs a Python of its own."""

import os
import select
import signal
import subprocess
import sys
import tempfile
import textwrap
import time
import unittest

LONG_CALL = 'vesilink.run("sweep", "--x", "distance=1um:4um:100", "--y", "bitDuration=1:4:100")'


@unittest.skipIf(sys.platform == "win32", "These tests use POSIX signals and fork.")
class ProcessTest(unittest.TestCase):
    def start(self, code, **environment):
        python = subprocess.Popen(
            [sys.executable, "-u", "-c", "import os, vesilink\n" + textwrap.dedent(code)],
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            text=True,
            env={**os.environ, **environment},
            start_new_session=True,
        )
        self.addCleanup(python.communicate)
        self.addCleanup(python.kill)
        return python

    def start_long_call(self, then=""):
        python = self.start(
            f"""
            import signal
            signal.signal(signal.SIGINT, signal.default_int_handler)
            vesilink.run("describe")
            try:
                print("started")
                {LONG_CALL}
            except KeyboardInterrupt:
                {then or "raise"}
            """
        )
        self.assertEqual(python.stdout.readline(), "started\n")
        time.sleep(0.5)
        return python

    def test_ctrl_c_ends_the_call_and_the_next_gets_its_own_answer(self):
        python = self.start_long_call(then='print(vesilink.run("describe")["thresholdRule"])')
        os.killpg(python.pid, signal.SIGINT)
        self.assertEqual(python.communicate(timeout=30), ("curvature\n", ""))

    def test_java_ends_with_a_killed_python_even_during_a_call(self):
        python = self.start_long_call()
        python.kill()
        # Java shares Python's standard error, which therefore ends only once both have.
        self.assertTrue(select.select([python.stderr], [], [], 15)[0])
        self.assertEqual(python.stderr.read(), "")

    def test_a_forked_child_does_not_keep_its_parents_java_alive(self):
        python = self.start(
            """
            import time
            vesilink.run("describe")
            if os.fork() == 0:
                os.close(2)
                print(os.getpid())
                time.sleep(60)
            os._exit(0)
            """
        )
        self.addCleanup(os.kill, int(python.stdout.readline()), signal.SIGKILL)
        self.assertTrue(select.select([python.stderr], [], [], 15)[0])
        self.assertEqual(python.stderr.read(), "")

    def test_a_file_name_follows_pythons_working_folder(self):
        with tempfile.TemporaryDirectory() as folder:
            python = self.start(f"vesilink.run('describe'); os.chdir({folder!r}); vesilink.Link().save('here.json')")
            python.communicate(timeout=30)
            self.assertEqual(os.listdir(folder), ["here.json"])

    def test_forked_workers_and_threads_get_their_own_answers(self):
        python = self.start(
            """
            import multiprocessing, multiprocessing.pool
            def load(buffer):
                return vesilink.Link(bufferMolarity=buffer).describe()["loadMin"]
            alone = [load(buffer) for buffer in range(1, 9)]
            with multiprocessing.get_context("fork").Pool(2) as pool:
                print(pool.map(load, range(1, 9)) == alone)
            with multiprocessing.pool.ThreadPool(4) as pool:
                print(pool.map(load, range(1, 9)) == alone)
            """
        )
        self.assertEqual(python.communicate(timeout=60)[0], "True\nTrue\n")

    def test_without_a_java_the_error_says_what_to_install(self):
        python = self.start("vesilink.Link().describe()", PATH="", JAVA_HOME="")
        self.assertIn("there is none in the path. Install Java 17 or newer", python.communicate(timeout=30)[1])

    def test_an_old_java_is_named(self):
        with tempfile.TemporaryDirectory() as home:
            os.mkdir(f"{home}/bin")
            with open(f"{home}/bin/java", "w") as java:
                java.write("#!/bin/sh\necho 'java full version \"1.8.0_392-b08\"' >&2\n")
            os.chmod(java.name, 0o755)
            python = self.start("vesilink.Link().describe()", JAVA_HOME=home)
            self.assertIn("is Java 8, which is too old", python.communicate(timeout=30)[1])
