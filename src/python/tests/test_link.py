"""The questions, through the installed package."""

import json
import math
import subprocess
import sys
import tempfile
import unittest
import warnings
from pathlib import Path

import vesilink

SMALL = vesilink.Link(rates=[0.3, 0.6], sequenceCount=2, schemes=["ook", "mam"])


class LinkTest(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def test_rows_are_those_of_the_installed_command(self):
        scripts = Path(vesilink.__file__).parents[1] / "bin"
        command = [scripts / "vesilink"] if sys.platform != "win32" else [sys.executable, "-m", "vesilink"]
        settings = ["rates=0.3,0.6", "sequenceCount=2", "schemes=ook,mam", "distance=3um"]
        printed = subprocess.check_output([*command, "ber", "--format=json", *(f"--set={each}" for each in settings)])
        rows = SMALL.set(distance=3e-6).ber()
        self.assertEqual(len(rows), 8)
        self.assertEqual(rows, json.loads(printed)["points"])

    def test_set_leaves_the_first_link_as_it_was(self):
        link = vesilink.Link(bufferMolarity="5 mM")
        before = link.describe()["loadMin"]
        self.assertGreater(link.set(bufferMolarity=20).describe()["loadMin"], 1.5 * before)
        self.assertEqual(link.describe()["loadMin"], before)

    def test_infinity_is_a_value(self):
        with self.assertWarnsRegex(vesilink.VesiLinkWarning, "midpoint"):
            self.assertEqual(vesilink.Link(hillCoefficient=math.inf).describe()["thresholdRule"], "midpoint")

    def test_bad_input_raises_the_products_message_and_the_next_call_works(self):
        with self.assertRaisesRegex(ValueError, r'^Distance \(distance\): "-1"'):
            SMALL.set(distance=-1).ber()
        with self.assertRaisesRegex(ValueError, "missing.json: cannot be read"):
            vesilink.Link.open(self.folder / "missing.json")
        self.assertEqual(len(SMALL.ber()), 8)

    def test_a_warning_names_the_callers_line(self):
        with self.assertWarnsRegex(vesilink.VesiLinkWarning, "rates") as caught:
            SMALL.describe()
        self.assertEqual(caught.filename, __file__)

    def test_compared_designs_are_rows_too(self):
        rows = SMALL.ber(each="distance=2um,3um")
        self.assertEqual(len({row["design"] for row in rows}), 2)
        self.assertEqual([row["ber"] for row in rows[8:]], [row["ber"] for row in SMALL.set(distance="3um").ber()])

    def test_each_question_gives_its_rows(self):
        link = vesilink.Link(schemes="mam", bits="0110")
        self.assertEqual(len(link.simulate(samples_per_bit=5)[0]["time"]), 21)
        link = vesilink.Link(schemes="mam", sequenceCount=2)
        self.assertAlmostEqual(sum(row["share"] for row in link.errors()), 1)
        self.assertEqual([row["x"] for row in link.sweep("distance=1um,2um", metric="loadTime")], [1e-6, 2e-6])

    def test_a_saved_link_and_a_figure_open_again(self):
        link = SMALL.set(distance="3 µm")
        figure = link.figure("ber", size="slide")
        self.assertIn("<svg", figure._repr_svg_())
        link.save(self.folder / "Größe 1.json")
        figure.save(self.folder / "ber.pdf")
        for name in ("Größe 1.json", "ber.pdf"):
            opened = vesilink.Link.open(self.folder / name)
            (self.folder / name).unlink()
            self.assertEqual(opened.ber(), link.ber())

    def test_a_fit_finds_the_pump_rate_of_simulated_data(self):
        link = vesilink.Link(schemes="ook", bits="0110")
        run = link.set(pumpRate=900).simulate()[0]
        data = self.folder / "protons.csv"
        data.write_text("t (s),C (mol/m3)\n" + "".join(f"{t},{c}\n" for t, c in zip(run["time"], run["protons"])))
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", vesilink.VesiLinkWarning)
            fit = link.fit(data=data, y=2, signal="protons", vary=["pumpRate"])
            self.assertAlmostEqual(fit["parameters"][0]["value"], 900, delta=1)
            self.assertAlmostEqual(
                vesilink.Link(fit["scenario"]).simulate()[0]["protons"][30], run["protons"][30], places=6
            )
