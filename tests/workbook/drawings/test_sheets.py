"""The saved files are read back and measured."""

import math
import re
import subprocess
import sys
from xml.etree import ElementTree

import ezdxf
import numpy as np
import pytest
from ezdxf.tools.text_size import mtext_size

import pumplib as pl
from pumplib.workbook import drawings

DESIGN = pl.sizing.design(0.05, 25, 1450)
NAME = r"Şükrü Işık <b>&$x^2$ %%c \U+0041"
SVG = "{http://www.w3.org/2000/svg}"


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("saved") / "Masaüstü" / "Ödevler"
    drawings.impeller(DESIGN, NAME).save(folder)
    drawings.volute(DESIGN, NAME).save(folder)
    return folder


def space(folder, part):
    return ezdxf.readfile(folder / f"{part}.dxf").modelspace()


def measured(entities):
    return sorted(dimension.get_measurement() for dimension in entities.query("DIMENSION"))


@pytest.mark.parametrize("part", ["impeller", "volute"])
def test_the_dxf_is_sound_and_in_millimetres(folder, part):
    document = ezdxf.readfile(folder / f"{part}.dxf")
    audit = document.audit()
    assert (audit.errors, audit.fixes) == ([], [])
    assert document.units == ezdxf.units.MM


def test_the_dxf_vanes_are_true_arcs_with_the_right_radii_and_angles(folder):
    arcs = list(space(folder, "impeller").query('ARC[layer=="VANES"]'))
    first, second, e = (1000 * x for x in (DESIGN.vane.first_radius, DESIGN.vane.second_radius, DESIGN.vane_thickness))
    radii = [first, second, first + e, second + e, e / 2]
    assert [arc.dxf.radius for arc in arcs] == pytest.approx(radii * DESIGN.vanes)
    for place, (inner, outer) in enumerate(zip(arcs[::5], arcs[1::5], strict=True)):
        start, end = inner.start_point, outer.end_point
        assert (start.angle_deg - 90 + 1) % 360 - 1 == pytest.approx(360 * place / DESIGN.vanes, abs=1e-6)
        assert (start.magnitude, end.magnitude) == pytest.approx(
            (500 * DESIGN.inlet_diameter, 500 * DESIGN.outlet_diameter)
        )
        assert inner.end_point.isclose(outer.start_point, abs_tol=1e-6)
        assert math.degrees(start.angle_between(start - inner.dxf.center)) == pytest.approx(DESIGN.inlet_angle_deg)
        assert math.degrees(end.angle_between(end - outer.dxf.center)) == pytest.approx(DESIGN.outlet_angle_deg)


def unmeasured(entities, sizes):
    return [size for size in sizes if not np.isclose(measured(entities), 1000 * size).any()]


def words_of(entities):
    return [text.dxf.text for text in entities.query("TEXT")]


def test_the_dxf_dimensions_measure_the_impeller(folder):
    entities = space(folder, "impeller")
    names = "inlet_diameter outlet_diameter eye_diameter hub_diameter shaft_diameter inlet_width outlet_width"
    metal = np.vstack([[point[:2] for point in hatch.paths[0].vertices] for hatch in entities.query("HATCH")])
    length, lip = np.ptp(metal[:, 0]) / 1000, DESIGN.eye_diameter + 2 * DESIGN.vane_thickness
    sizes = [*(getattr(DESIGN, name) for name in names.split()), DESIGN.vane_thickness, length, lip]
    assert unmeasured(entities, sizes) == []
    radii = [float(word[1:]) for word in words_of(entities) if re.fullmatch(r"R[\d.]+", word)]
    assert radii[:2] == pytest.approx([1000 * DESIGN.vane.first_radius, 1000 * DESIGN.vane.second_radius], abs=0.05)


def test_the_dxf_dimensions_measure_the_volute_and_place_its_flange(folder):
    entities, volute = space(folder, "volute"), DESIGN.volute
    names = "base_diameter throat_diameter discharge_diameter cone_length neck_width"
    (cone,) = (line for line in entities.query('LWPOLYLINE[layer=="OUTLINE"]') if len(line) == 4)
    flange = np.mean(cone.get_points("xy")[1:3], axis=0) / 1000
    assert unmeasured(entities, [*(getattr(volute, name) for name in names.split()), *np.abs(flange)]) == []
    arcs = entities.query('ARC[layer=="OUTLINE"]')
    radii = [float(word[1:]) for word in words_of(entities) if re.fullmatch(r"R[\d.]+", word)]
    assert radii == pytest.approx([arc.dxf.radius for arc in arcs], abs=0.05)
    (centre,) = (word for word in words_of(entities) if re.fullmatch(r"-[\d.]+; [\d.]+", word))
    assert [float(part) for part in centre.split(";")] == pytest.approx(list(arcs[0].dxf.center.vec2), abs=0.05)


def test_in_first_angle_the_view_from_the_eye_lies_beyond_the_back_shroud(folder):
    hatches = space(folder, "impeller").query("HATCH")
    back, front = (np.array([point[0] for point in hatch.paths[0].vertices]) for hatch in hatches[:2])
    assert front.min() < back.min() < back.max() < -500 * DESIGN.outlet_diameter


def test_the_stated_slope_is_that_of_the_front_shroud_as_drawn(folder):
    entities = space(folder, "impeller")
    outline = np.array([point[:2] for point in entities.query("HATCH")[1].paths[0].vertices])
    rim = np.argmax(np.abs(outline[:, 1] - outline[0, 1]))
    along_the_axis, outwards = np.abs(outline[rim] - outline[rim - 1])
    words = words_of(entities)
    stated = float(words[words.index("Shroud's slope") + 1].removesuffix("°"))
    assert math.tan(math.radians(stated)) == pytest.approx(along_the_axis / outwards, abs=0.001)
    assert stated > 1


def test_the_dxf_has_what_librecad_reads(folder):
    document = ezdxf.readfile(folder / "volute.dxf")
    style = document.dimstyles.get("PUMP").dxf
    assert [document.header[name] for name in ("$DIMSCALE", "$DIMTXT", "$DIMDEC")] == [style.dimscale, style.dimtxt, 1]
    assert document.layers.get("CENTRE").dxf.linetype == "CENTER"
    fonts = {"ı" in text.dxf.text: text.dxf.style for text in document.modelspace().query("TEXT")}
    assert fonts == {False: "iso3098", True: "amiri-regular"}


def test_the_stored_picture_is_small():
    data, _ = drawings.impeller(DESIGN)._repr_mimebundle_()
    assert len(data["image/png"]) < 120_000


def test_the_dxf_dimensions_show_their_numbers(folder):
    blocks = [dimension.get_geometry_block() for dimension in space(folder, "impeller").query("DIMENSION")]
    heights = {text.text: text.dxf.char_height for block in blocks for text in block.query("MTEXT")}
    assert heights[f"D2 = Ø{1000 * DESIGN.outlet_diameter:.1f}"] > 2


def test_a_narrow_widths_text_stands_clear_of_its_extension_lines(folder):
    (dimension,) = (found for found in space(folder, "impeller").query("DIMENSION") if "b2 = " in found.dxf.text)
    (text,) = dimension.get_geometry_block().query("MTEXT")
    assert text.dxf.insert.x + mtext_size(text).total_width / 2 < dimension.dxf.defpoint2.x


def test_the_dxf_volute_passes_through_its_eight_sections(folder):
    entities, volute = space(folder, "volute"), DESIGN.volute
    circles = [2 * circle.dxf.radius for circle in entities.query('CIRCLE[layer=="SECTIONS"]')]
    assert circles == pytest.approx([1000 * volute.base_diameter, *1000 * volute.diameters])
    wall = np.array(max(entities.query("LWPOLYLINE"), key=len).get_points("xy")) @ (1, 1j)
    for number, diameter in enumerate(volute.diameters, 1):
        point = -1000 * (volute.base_diameter / 2 + 0.008 + diameter) * np.exp(-1j * np.pi * number / 4)
        assert np.abs(wall - point).min() < 1e-6


def test_the_paper_is_a4_and_the_stated_scale_is_true(folder):
    box = re.search(rb"/MediaBox \[ 0 0 ([\d.]+) ([\d.]+)", (folder / "impeller.pdf").read_bytes())
    assert [float(points) * 25.4 / 72 for points in box.groups()] == pytest.approx([297, 210])
    page = ElementTree.parse(folder / "impeller.svg").getroot()
    assert float(page.get("width").removesuffix("pt")) * 25.4 / 72 == pytest.approx(297)
    (scale,) = (float(text.text[2:]) for text in page.iter(f"{SVG}text") if text.text.startswith("1:"))
    curves = (path.get("d") for path in page.iter(f"{SVG}path") if "C" in path.get("d"))
    spans = [np.ptp(np.array(re.findall(r"-?[\d.]+", curve), dtype=float).reshape(-1, 2), axis=0) for curve in curves]
    assert np.max(spans, axis=0) * 25.4 / 72 * scale == pytest.approx(1000 * DESIGN.outlet_diameter, abs=0.01)


def test_a_name_stays_text(folder):
    assert NAME in [text.text for text in ElementTree.parse(folder / "volute.svg").iter(f"{SVG}text")]
    (stored,) = (text.dxf.text for text in space(folder, "volute").query("TEXT") if "Şükrü" in text.dxf.text)
    assert stored == r"Şükrü Işık <b>&$x^ 2$ %%%%%%c \U+005CU+0041"


def test_a_name_is_one_line():
    labels = drawings.impeller(DESIGN, "Ayşe\n0\nEOF\x00")._layout.entities
    assert "Ayşe 0 EOF" in [getattr(label, "text", "") for label in labels]


def test_no_file_is_replaced(tmp_path):
    (tmp_path / "volute.dxf").write_text("mine", encoding="utf-8")
    paths = drawings.volute(DESIGN).save(tmp_path)
    assert [path.name for path in paths] == ["volute-2.pdf", "volute-2.svg", "volute-2.dxf"]
    assert (tmp_path / "volute.dxf").read_text(encoding="utf-8") == "mine"
    with pytest.raises(pl.InputError, match="another folder"):
        drawings.volute(DESIGN).save(tmp_path / "volute.dxf")


def test_looking_writes_nothing_and_leaves_ezdxf_unloaded(tmp_path):
    code = (
        "import os, sys, pumplib as pl; from pumplib.workbook import drawings; os.chdir(sys.argv[1]);"
        "drawings.impeller(pl.sizing.design(0.05, 25, 1450))._repr_mimebundle_(); sys.exit('ezdxf' in sys.modules)"
    )
    subprocess.run([sys.executable, "-c", code, str(tmp_path)], check=True)
    assert not list(tmp_path.iterdir())


def test_a_sheet_owns_up_to_a_failed_rule_and_a_missing_diffuser():
    def words(sheet):
        return " ".join(getattr(entity, "text", "") for entity in sheet._layout.entities)

    assert "FAILED" not in words(drawings.impeller(DESIGN))
    assert "FAILED" in words(drawings.impeller(pl.sizing.design(0.05, 25, 1450, shaft_diameter=0.015)))
    assert "diffuser" in words(drawings.volute(pl.sizing.design(0.05, 50, 1450, stages=2)))


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda: drawings.impeller(DESIGN.impeller), "pl.sizing.design"),
        (lambda: drawings.impeller(DESIGN, 2026), "in quotes"),
        (lambda: drawings.impeller(DESIGN, "x" * 81), "81 characters"),
        (lambda: drawings.volute(DESIGN, casing=pl.sizing.design(0.03, 15, 1450).volute), "too small"),
        (lambda: drawings.volute(DESIGN).save(True), "in quotes"),
    ],
)
def test_refusals(make, words):
    with pytest.raises(pl.InputError, match=words):
        make()
