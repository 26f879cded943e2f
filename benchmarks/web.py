"""Times the web app's answer to a changed jack: for one client, and for thirty at once.

python benchmarks/web.py
"""

import http.client
import re
import statistics
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor

CLIENTS, REQUESTS = 30, 20


def client(port: int, number: int) -> list[float | None]:
    """Seconds for each whole page, note included; None for an error."""
    connection, times = http.client.HTTPConnection("127.0.0.1", port), list[float | None]()
    for step in range(REQUESTS):
        start = time.perf_counter()
        load = 10 + (number * REQUESTS + step) / 10
        connection.request("GET", f"/m/screw-jack?load={load}&lift=400&lang=ru")
        response = connection.getresponse()
        is_whole = response.status == 200 and b"<math" in response.read()
        times.append(time.perf_counter() - start if is_whole else None)
    return times


def report(label: str, times: list[float | None]) -> None:
    good = [1000 * each for each in times if each is not None]
    median, slow = statistics.median(good), statistics.quantiles(good, n=20)[-1]
    errors = len(times) - len(good)
    print(f"{label:<12} median {median:5.0f} ms   95th percentile {slow:5.0f} ms   errors {errors}")


def main() -> None:
    command = [sys.executable, "-m", "detmash", "serve", "--port", "0", "--lang", "en"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            assert server.stdout
            port = int(re.findall(r":(\d+)/", server.stdout.readline())[0])
            client(port, 0)  # loads the method and the templates
            report("1 client", [each for n in range(5) for each in client(port, n)])
            with ThreadPoolExecutor(CLIENTS) as pool:
                runs = pool.map(client, [port] * CLIENTS, range(CLIENTS))
                report(f"{CLIENTS} clients", [each for run in runs for each in run])
        finally:
            server.terminate()


if __name__ == "__main__":
    main()
