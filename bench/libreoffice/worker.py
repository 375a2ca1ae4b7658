"""Runs one private LibreOffice and answers requests, a JSON object a line, until its input closes.

Closing is the only signal it needs, so LibreOffice and its profile go away however the parent ends.
"""

import base64
import json
import os
import signal
import subprocess
import sys
import tempfile
import threading
import time
import xml.etree.ElementTree as ElementTree
from contextlib import contextmanager, suppress
from pathlib import Path

import uno
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException

START_SECONDS = 120
REQUEST_SECONDS = 300
WORD_FILTER = "MS Word 2007 XML"


def properties(**values):
    return tuple(PropertyValue(Name=name, Value=value) for name, value in values.items())


def connect(pipe, process):
    local = uno.getComponentContext()
    resolver = local.ServiceManager.createInstanceWithContext("com.sun.star.bridge.UnoUrlResolver", local)
    deadline = time.monotonic() + START_SECONDS
    while process.poll() is None and time.monotonic() < deadline:
        with suppress(NoConnectException):
            context = resolver.resolve(f"uno:pipe,name={pipe};urp;StarOffice.ComponentContext")
            return context.ServiceManager.createInstanceWithContext("com.sun.star.frame.Desktop", context)
        time.sleep(0.1)
    raise RuntimeError("LibreOffice did not start")


@contextmanager
def running_office(folder):
    pipe = folder.name
    command = ["soffice", "--headless", "--norestore", "--nologo", "--nodefault", "--nolockcheck"]
    command += [f"-env:UserInstallation={(folder / 'profile').as_uri()}", f"--accept=pipe,name={pipe};urp;"]
    quiet = dict(stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    process = subprocess.Popen(command, env={**os.environ, "TMPDIR": str(folder)}, start_new_session=True, **quiet)

    def kill():
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)

    try:
        desktop = connect(pipe, process)
        yield desktop, kill
        # An orderly exit removes LibreOffice's own sockets.
        with suppress(Exception):
            desktop.terminate()
            process.wait(10)
    finally:
        kill()
        process.wait()


def bounds(frame):
    box = frame.find("infos/bounds")
    return {name: int(box.get(name)) for name in ("top", "width", "height")}


def inner_height(frame):
    return int(frame.find("infos/prtBounds").get("height"))


def flow(frame):
    """The paragraphs and table pieces of a page's body, looking through sections and text columns."""
    for child in frame:
        if child.tag in ("section", "column", "body"):
            yield from flow(child)
        elif child.tag == "txt":
            yield {**bounds(child), "continued": "precede" in child.attrib}
        elif child.tag == "tab":
            rows = [
                {"height": bounds(row)["height"], "cellWidths": [bounds(cell)["width"] for cell in row.findall("cell")]}
                for row in child.findall("row")
            ]
            yield {**bounds(child), "continued": "precede" in child.attrib, "rows": rows}


def read_layout(dump):
    bodies = [page.find("body") for page in ElementTree.parse(dump).getroot().iter("page")]
    return [
        {"top": bounds(body)["top"], "height": inner_height(body), "frames": list(flow(body))}
        for body in bodies
        if body is not None
    ]


def serve(desktop, folder, request):
    source, target = folder / f"in.{request['from']}", folder / "out"
    source.write_bytes(base64.b64decode(request["bytes"]))
    # Without a named filter, LibreOffice would open a broken .docx as plain text.
    options = {"FilterName": WORD_FILTER} if request["from"] == "docx" else {}
    started = time.perf_counter()
    document = desktop.loadComponentFromURL(source.as_uri(), "_blank", 0, properties(Hidden=True, **options))
    if document is None:
        raise RuntimeError("LibreOffice could not open the file")
    try:
        # Layout is lazy: asking for the page count completes it.
        reply = {"pages": document.CurrentController.PageCount, "seconds": time.perf_counter() - started}
        reply["tables"] = document.TextTables.Count
        if "to" in request:
            filters = {"layout": "writer_layout_dump", "pdf": "writer_pdf_Export", "docx": WORD_FILTER}
            document.storeToURL(target.as_uri(), properties(FilterName=filters[request["to"]]))
            if request["to"] == "layout":
                reply["layout"] = read_layout(target)
            else:
                reply["bytes"] = base64.b64encode(target.read_bytes()).decode()
        return reply
    finally:
        document.close(True)


def kill_if_abandoned(answered, kill):
    """Ends a request that takes too long, or whose asker has gone. LibreOffice's layout can loop for ever."""
    parent, deadline = os.getppid(), time.monotonic() + REQUEST_SECONDS
    while not answered.wait(0.5):
        if os.getppid() != parent or time.monotonic() > deadline:
            kill()


def main():
    for name in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        signal.signal(name, lambda *_: sys.exit(1))
    with tempfile.TemporaryDirectory(prefix="fit-table-office-") as name, running_office(Path(name)) as (desktop, kill):
        for line in sys.stdin:
            answered = threading.Event()
            threading.Thread(target=kill_if_abandoned, args=(answered, kill)).start()
            try:
                reply = serve(desktop, Path(name), json.loads(line))
            except Exception as error:
                reply = {"error": str(error) or type(error).__name__}
            finally:
                answered.set()
            print(json.dumps(reply), flush=True)


with suppress(BrokenPipeError):
    main()
