"""The Java process that answers the calls."""

from __future__ import annotations

import atexit
import contextlib
import os
import queue
import subprocess
import sys
import threading

from ._java import command

_SECONDS_TO_END = 2
_SECONDS_BETWEEN_CHECKS = 0.1


class _Process:
    """One run of "vesilink pipe". It ends when its input does, and so with Python, however that ends."""

    def __init__(self) -> None:
        self.folder = os.getcwd()
        # In a group of its own, Java does not get the Ctrl-C that is meant for Python.
        flags = 0
        if sys.platform == "win32":
            flags = subprocess.CREATE_NEW_PROCESS_GROUP | subprocess.CREATE_NO_WINDOW
        self.java = subprocess.Popen(
            command("pipe", "--attached"),
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            start_new_session=True,
            creationflags=flags,
        )
        assert self.java.stdin and self.java.stdout
        self.calls = self.java.stdin
        self._output = self.java.stdout
        self._answers: queue.SimpleQueue[bytes] = queue.SimpleQueue()
        threading.Thread(target=self._read_answers, name="vesilink", daemon=True).start()

    def _read_answers(self) -> None:
        """A thread reads them, because on Windows Ctrl-C does not interrupt a read."""
        with self._output:
            for line in self._output:
                self._answers.put(line)
        self._answers.put(b"")

    def ask(self, call: bytes) -> bytes:
        # If Java has ended, the missing answer says so below.
        with contextlib.suppress(OSError):
            self.calls.write(call + b"\n")
            self.calls.flush()
        answer = None
        while answer is None:
            with contextlib.suppress(queue.Empty):
                answer = self._answers.get(timeout=_SECONDS_BETWEEN_CHECKS)
        if not answer.endswith(b"\n"):
            raise RuntimeError(f"Java ended during the call, with exit code {self.java.wait()}.")
        return answer

    def end(self) -> None:
        with contextlib.suppress(OSError):
            self.calls.close()
        try:
            self.java.wait(_SECONDS_TO_END)
        except subprocess.TimeoutExpired:
            self.java.kill()
            self.java.wait()


class Pipe:
    """Starts Java when it is needed, and lets one thread call it at a time."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._process: _Process | None = None
        atexit.register(self._end)
        if sys.platform != "win32":
            os.register_at_fork(after_in_child=self._leave_to_parent)

    def ask(self, call: bytes) -> bytes:
        with self._lock:
            running = self._process
            # Java cannot change its working folder, and a file's name must mean there what it means in Python.
            if running and (running.java.poll() is not None or running.folder != os.getcwd()):
                self._end()
            self._process = self._process or _Process()
            try:
                return self._process.ask(call)
            except BaseException:
                # After Ctrl-C, the late answer would be taken for the next call's.
                self._end()
                raise

    def _end(self) -> None:
        process, self._process = self._process, None
        if process:
            process.end()

    def _leave_to_parent(self) -> None:
        """A forked child starts a Java of its own, and must not keep the input of its parent's open."""
        if self._process:
            with open(os.devnull, "wb") as nowhere:
                os.dup2(nowhere.fileno(), self._process.calls.fileno())
        self._lock = threading.Lock()
        self._process = None
