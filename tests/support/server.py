"""The web app as a user starts it, on a free port of this machine."""

import re
import signal
import subprocess
import sys
from contextlib import contextmanager


@contextmanager
def served(folder, *options):
    command = [sys.executable, "-m", "detmash", "serve", "--port", "0", "--lang", "en", *options]
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, text=True) as process:
        try:
            yield re.search(r"http://\S+(?=/)", process.stdout.readline())[0]
        finally:
            process.send_signal(signal.SIGINT if sys.platform != "win32" else signal.SIGTERM)
            process.wait(30)
