"""Calls through xlwings' real DLL, COM and pywin32, to Windows Python started by the add-in's own command line."""

import shutil

import pytest
from pyopenvba.interpreter import VBARuntimeError
from support import WORKBOOKS, write_book
from support.excel import ERROR_BASE, Excel, as_com, example_call, padded, squeezed

from panelpoint_xl.functions.cells import OMITTED, CellError, agree
from panelpoint_xl.functions.registry import all_functions, find_function
from panelpoint_xl.headless import recalculate
from panelpoint_xl.hosts.excel.arithmetic import digest, source
from panelpoint_xl.hosts.excel.values import to_excel

UDFS, RIBBON = "panelpoint_xl.udfs", "panelpoint_xl.cli.ribbon"
FAILED = None  # COM's Null
SPILL = ERROR_BASE + 2045
ONEDRIVE = r"HKCU\Software\SyncEngines\Providers\OneDrive"


@pytest.fixture(scope="module")
def server(wine):
    with wine.server() as started:
        yield started


def same(expected, found):
    """To 1e-9, since Windows has other builds of the C library and of numpy."""
    if isinstance(expected, list):
        return isinstance(found, list) and len(expected) == len(found) and all(map(same, expected, found))
    return type(expected) is type(found) and agree(expected, found)


def sent(server, function, arguments):
    return server.udf(UDFS, function.name, [*map(as_com, padded(function, arguments))])


def wrong(server, calls):
    distinct = {(call.function.name, repr(call.arguments)): call for call in calls}.values()
    answers = ((call, sent(server, call.function, call.arguments)) for call in distinct)
    return [
        f"{call.cell}, {call.function.name}: {found!r:.200}, not {call.result!r:.200}"
        for call, found in answers
        if not same(squeezed(to_excel(call.result)), found)
    ]


def test_the_server_starts_under_a_profile_whose_name_is_not_ansi_and_loads_no_pandas(server):
    assert "Łukasz Nowak" in server.evaluated("__import__('tempfile').gettempdir()")
    assert sent(server, find_function("PP_NUMBER"), ["2 ft", "in"]) == 24
    assert server.evaluated("str([name for name in ('pandas', 'PIL') if name in __import__('sys').modules])") == "[]"


def test_windows_python_writes_the_same_arithmetic(server):
    assert server.udf("panelpoint_xl.hosts.excel.server", "arithmetic_digest", []) == digest(source(all_functions()))


def test_every_functions_example(server):
    assert wrong(server, map(example_call, all_functions())) == []


@pytest.mark.parametrize("book", sorted(WORKBOOKS.glob("[!~]*.xlsx")), ids=lambda path: path.stem)
def test_every_call_of_an_example_workbook(server, book):
    calls = recalculate(book).calls
    assert calls and wrong(server, calls) == []


def test_an_error_in_any_functions_argument_or_range_is_a_failure(server):
    for function in (function for function in all_functions() if function.parameters):
        given = [*map(as_com, padded(function, example_call(function).arguments))]
        assert server.udf(UDFS, function.name, [as_com(CellError("#DIV/0!")), *given[1:]]) is FAILED, function.name
        assert server.udf(UDFS, function.name, [*given[:-1], ((1.0, None), ("a", SPILL))]) is FAILED, function.name


@pytest.mark.parametrize(
    ("name", "arguments", "expected"),
    [
        ("GUSSET_HOLE", ['7/8"', OMITTED], 1.0),
        ("GUSSET_HOLE", ["⅞″", 0.0], 0.875),
        ("GUSSET_HOLE", [[[1.0]]], 1.125),
        ("GUSSET_HOLE", [1.0, None], FAILED),
        ("GUSSET_HOLE", [True], FAILED),
        ("GUSSET_HOLE", [OMITTED, 0.125], FAILED),
        ("PP_CHOICE", [" łódź", [["Łódź"], [None]]], "Łódź"),
        ("PP_WHY", ["GUSSET_HOLE", 1.0], ""),
    ],
)
def test_blanks_omitted_arguments_and_text_keep_their_meaning(server, name, arguments, expected):
    assert sent(server, find_function(name), arguments) == expected


def test_the_vba_takes_a_python_exception_for_one_failed_call(server):
    def python(*call):
        try:
            return server.udf(*call)
        except OSError as error:
            raise VBARuntimeError(error.errno, error.strerror) from None

    excel = Excel(python=python)
    assert excel.value_of(f'PanelPointServer.Answer("{UDFS}", "NO_SUCH_FUNCTION", Array(1#))').number == 2015
    assert "NO_SUCH_FUNCTION" in excel.value_of("PanelPointServer.Problem")
    assert excel.value_of('GUSSET_HOLE("1 in") + GUSSET_HOLE(0.75)') == 2
    assert len(excel.windows.commands) == 1


def test_each_action_of_the_ribbon(wine, server, folder):
    def done(action, *arguments):
        succeeded, text = server.udf(RIBBON, action, arguments)
        assert succeeded, text
        return text

    def copy_of(book):
        path = done("copy_path", "Łuk 1.xlsx")
        shutil.copy(book, wine.drive / path[3:].replace("\\", "/"))
        return path

    def to(name):
        return done("destination", wine.spelled(folder / name))

    done("new_workbook", "truss", to("new.xlsx"), False)
    assert not server.udf(RIBBON, "destination", [wine.spelled(folder / "new.xlsx")])[0]
    done("report", copy_of(folder / "new.xlsx"), to("report.pdf"))
    assert "Replace" in done("question_before_writing", to("report.pdf"))
    assert "Before:" in done("upgrade", copy_of(folder / "new.xlsx"), to("upgraded.xlsx"))
    own = write_book(folder / "own.xlsx", {"A1": "=GUSSET_HOLE(1)"})
    assert "= 1.125 in" in done("explain", copy_of(own), "S", 1.0, 1.0, 1.125)
    assert "fully live" in done("export_named", copy_of(own), to("named.xlsx"))
    assert (folder / "report.pdf").read_bytes().startswith(b"%PDF") and not recalculate(folder / "named.xlsx").errors
    assert "Wrote" in done("export_plain", copy_of(own), to("plain.xlsx"))
    assert "Wrote" in done("print_copy", copy_of(folder / "new.xlsx"), to("to print.xlsx"))
    assert "Warren" in done("new_bridge", "--truss warren --no-verticals --deck", to("b.xlsx"), "3", "60", "10 ft")
    assert done("reference", "functions.html").endswith(r"\functions.html")
    assert not list(wine.home.glob("Temp/panelpoint-*"))


def test_the_first_releases_add_in_still_computes_and_its_ribbon_says_to_install_again(server):
    assert server.udf(UDFS, "GUSSET_HOLE", [1.0]) == 1.125  # a wrapper may know fewer arguments than there are now
    for action, arguments in (("copy_path", ["a.xlsx"]), ("new_workbook", ["truss", "a.xlsx", False])):
        succeeded, text = server.udf("panelpoint_xl.hosts.excel.ribbon", action, arguments)
        assert not succeeded and '"panelpoint install" again' in text


def test_a_onedrive_address_means_its_folder_on_the_pc(wine, server, folder):
    (folder / "Work/Route 9").mkdir(parents=True)
    (folder / "Home").mkdir()
    site, personal = "https://dot.example/sites/Bridges/Shared Documents/", "https://d.docs.live.net"
    synced = {
        rf"{ONEDRIVE}\Work": {"UrlNamespace": site, "MountPoint": wine.spelled(folder / "Work")},
        rf"{ONEDRIVE}\Home": {"UrlNamespace": personal, "CID": "ab12", "MountPoint": wine.spelled(folder / "Home")},
    }
    addresses = (site + "Route%209/L2.xlsx", personal + "/AB12/L2.pdf", site + "Route 10/L2.xlsx")
    with wine.registry(synced):
        work, home, unsynced = (server.udf(RIBBON, "destination", [address]) for address in addresses)
    assert work == [True, wine.spelled(folder / "Work/Route 9/L2.xlsx")]
    assert home == [True, wine.spelled(folder / "Home/L2.pdf")]
    assert not unsynced[0] and "choose a folder on this PC" in unsynced[1]
