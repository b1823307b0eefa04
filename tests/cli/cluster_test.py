"""Runs kindred-cluster on real clusters on loopback. Usage: cluster_test.py KINDRED"""

import json
import os
import random
import signal
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

import psutil
from distributed import Client, LocalCluster

ROOT = Path(__file__).resolve().parents[2]
KINDRED = Path(sys.argv[1]).resolve()
ESSAYS = 100


class ClusterTest(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        chance = random.Random(1)
        words = ["".join(chance.choices("aeioubdklmnrst", k=6)) for _ in range(5000)]
        essays = [chance.choices(words, k=400) for _ in range(ESSAYS)]
        essays[1][100:200] = essays[0][200:300]
        (self.folder / "my class").mkdir()
        for number, essay in enumerate(essays):
            (self.folder / f"my class/e{number}.txt").write_text(" ".join(essay))
        self.arguments = ["my class", "--memory", "1M", "--json", "-"]
        self.expected = self.run_here(KINDRED, "compare", *self.arguments).stdout
        report = json.loads(self.expected)
        self.assertGreater(report["summary"]["parts"], 2)
        self.assertEqual([case["members"] for case in report["cases"]], [["e0.txt", "e1.txt"]])

    def run_here(self, *command):
        return subprocess.run(command, cwd=self.folder, capture_output=True, text=True, timeout=200)

    def command(self, *where, before=""):
        """`before` is shell code that runs before each step, whose name is in $3."""
        wrapper = self.folder / "wrapper"
        wrapper.write_text(f'#!/bin/sh\necho "$3" >>steps\n{before}\nexec "{KINDRED}" "$@"\n')
        wrapper.chmod(0o755)
        own = ["--work", "work", "--kindred", wrapper, *where]
        return [ROOT / "scripts/kindred-cluster", *self.arguments, *own]

    def steps(self):
        return (self.folder / "steps").read_text().split()

    def assert_report(self, done):
        self.assertEqual(done.returncode, 0, done.stderr)
        self.assertEqual(done.stdout, self.expected)

    def test_a_killed_worker_costs_only_its_step(self):
        kill = '[ "$3" = count.1 ] && mkdir killed 2>/dev/null && kill -KILL $PPID $$'
        self.assert_report(self.run_here(*self.command("--local", "3", before=kill)))
        self.assertEqual(self.steps().count("count.1"), 2)
        self.assertEqual(self.steps().count("index.1"), 1)

    def test_the_warning_of_a_good_step_is_shown_once(self):
        warn = 'case $3 in index.*) echo "mind the gap" >&2; esac'
        done = self.run_here(*self.command("--local", "1", "-q", before=warn))
        self.assert_report(done)
        self.assertEqual(done.stderr.count("mind the gap"), 1)

    def test_a_failed_job_names_its_step_and_resumes(self):
        fail = '[ "$3" = join.1 ] && echo "the disk is full" >&2 && exit 1'
        done = self.run_here(*self.command("--local", "1", before=fail))
        self.assertEqual(done.returncode, 1)
        self.assertIn("step join.1 failed: the disk is full", done.stderr)
        self.assertIn("the same command resumes", done.stderr)
        self.assert_report(self.run_here(*self.command("--local", "2")))
        self.assertEqual(self.steps().count("index.0"), 1)

    def test_it_listens_on_loopback_alone_and_stops_on_ctrl_c(self):
        os.mkfifo(self.folder / "reached")
        pause = '[ "$3" = divide.0 ] && echo >reached && exec sleep 100'
        with subprocess.Popen(
            self.command("--local", "2", before=pause),
            cwd=self.folder,
            stderr=subprocess.PIPE,
            text=True,
            start_new_session=True,
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        ) as driver:
            (self.folder / "reached").read_text()
            own = psutil.Process(driver.pid)
            hosts = {
                connection.laddr.ip
                for process in [own, *own.children(recursive=True)]
                for connection in process.connections()
            }
            os.killpg(driver.pid, signal.SIGINT)
            errors = driver.stderr.read()
        self.assertEqual(hosts, {"127.0.0.1"})
        self.assertEqual(driver.returncode, 130)
        self.assertIn("the same command resumes", errors)
        self.assertNotIn("Traceback", errors)

    def test_it_joins_a_cluster_that_runs_elsewhere(self):
        with LocalCluster(
            n_workers=1,
            threads_per_worker=2,
            host="127.0.0.1",
            dashboard_address=None,
            scheduler_kwargs={"dashboard_address": "127.0.0.1:0"},
            worker_dashboard_address="127.0.0.1:0",
            local_directory=self.folder / "dask",
        ) as cluster:
            command = self.command("--scheduler", cluster.scheduler_address)
            self.assert_report(self.run_here(*command))

    def start_dask(self, role, host, *options, **environment):
        command = [sys.executable, "-m", f"distributed.cli.dask_{role}", "--host", host, *options]
        command += ["--dashboard-address", "127.0.0.1:0", "--scheduler-file", "scheduler.json"]
        process = subprocess.Popen(
            command, cwd=self.folder, env=os.environ | environment, stderr=subprocess.DEVNULL
        )
        self.addCleanup(process.wait)
        self.addCleanup(process.kill)
        return process

    def start_scheduler(self, workers):
        """`workers` has the variables of each, by its host. Returns the process and its address."""
        scheduler = self.start_dask("scheduler", "127.0.0.1", "--port", "0")
        for host, environment in workers.items():
            self.start_dask("worker", host, "--no-nanny", "--nthreads", "1", **environment)
        with Client(scheduler_file=self.folder / "scheduler.json") as client:
            client.wait_for_workers(len(workers))
            return scheduler, client.scheduler.address

    def test_a_step_that_one_machine_fails_goes_to_another(self):
        _, address = self.start_scheduler({"127.0.0.1": {}, "127.0.0.2": {"BROKEN": "yes"}})
        fail = '[ -n "$BROKEN" ] && echo "no converter" >&2 && exit 1'
        done = self.run_here(*self.command("--scheduler", address, before=fail))
        self.assert_report(done)
        self.assertIn("no converter (on 127.0.0.2); trying again", done.stderr)

    def test_a_retry_does_not_wait_for_a_machine_that_has_left(self):
        _, address = self.start_scheduler({"127.0.0.1": {}, "127.0.0.2": {}})
        # The step fails on one machine, and takes the other with it when it is tried there.
        leave = (
            '[ "$3" = list.0 ] && { mkdir failed && exit 1; mkdir left && kill -KILL $PPID $$; }'
            " 2>/dev/null"
        )
        self.assert_report(self.run_here(*self.command("--scheduler", address, before=leave)))
        self.assertEqual(self.steps().count("list.0"), 3)

    def test_a_lost_scheduler_is_named_and_the_job_resumes(self):
        scheduler, address = self.start_scheduler({"127.0.0.1": {}})
        kill = f'[ "$3" = divide.0 ] && kill -KILL {scheduler.pid}'
        done = self.run_here(*self.command("--scheduler", address, before=kill))
        self.assertEqual(done.returncode, 1)
        self.assertRegex(done.stderr, "lost the scheduler.*the same command resumes")
        self.assertNotIn("Traceback", done.stderr)
        self.assert_report(self.run_here(*self.command("--local", "1")))
        self.assertEqual(self.steps().count("list.0"), 1)

    def test_a_wrong_option_shows_before_any_work(self):
        done = self.run_here(*self.command("--local", "1", "--topp", "3"))
        self.assertEqual(done.returncode, 2)
        self.assertIn("--topp", done.stderr)
        self.assertFalse((self.folder / "work").exists())


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1] + sys.argv[2:])
