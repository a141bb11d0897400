"""Whom the server answers, how much it takes, and how it starts and ends. Every request goes to a test's own server."""

import http.client
import json
import signal
import socket
import subprocess
import sys
from contextlib import closing

import pytest
from fastapi import APIRouter, Request
from pydantic import BaseModel

import hullrules
from hullrules.files.limits import REQUEST_BYTES
from hullrules.web import server
from hullrules.web.app import create_app
from serving import served
from support import ship

BODY = {"vessels": [ship("2027-01-01")]}
TOO_LARGE = {"detail": [{"entry": None, "field": "", "cause": "is past the limit of 20,000,000 bytes in a request"}]}
further = APIRouter()


class Edit(BaseModel):
    hull: str


@further.post("/edit")
def edit(edit: Edit):
    return edit


@further.post("/size")
async def size(request: Request):
    return len(await request.body())


@pytest.fixture(scope="module")
def client(book):
    with served(create_app(book, further)) as client:
        yield client


def with_port(client, headers):
    return {name: value.format(port=client.base_url.port) for name, value in headers.items()}


def begun(client, headers):
    """A request of which only the head is sent."""
    connection = http.client.HTTPConnection("127.0.0.1", client.base_url.port, timeout=20)
    connection.putrequest("POST", "/v1/check")
    for name, value in headers.items():
        connection.putheader(name, value)
    connection.endheaders()
    return closing(connection)


@pytest.mark.parametrize(
    "headers",
    [
        {},
        {"Host": "localhost"},
        {"Host": "LOCALHOST:{port}", "Origin": "http://localhost:{port}"},
        {"Origin": "http://127.0.0.1:{port}"},
    ],
)
def test_the_servers_own_address_is_answered(client, headers):
    reply = client.post("/v1/which", json=BODY, headers=with_port(client, headers))
    assert reply.status_code == 200
    assert not [name for name in reply.headers if name.startswith("access-control")]


@pytest.mark.parametrize(
    ("field", "headers"),
    [
        *(
            ("Host", {"Host": host, "X-Forwarded-Host": "localhost"})
            for host in ("yard.example", "yard.example:{port}", "localhost.yard.example:{port}", "localhost:1", "")
        ),
        ("Host", {"Host": "localhost:{port}@yard.example"}),
        ("Host", {"Host": "yard.example:{port}", "Origin": "http://yard.example:{port}"}),
        *(
            ("Origin", {"Origin": origin})
            for origin in ("null", "", "http://yard.example", "http://127.0.0.1:1", "https://127.0.0.1:{port}")
        ),
        ("Origin", {"Origin": "http://localhost:{port}"}),
        ("Origin", {"Origin": "http://127.0.0.1:{port}.yard.example"}),
        ("Origin", {"Host": "localhost", "Origin": "http://localhost"}),
    ],
)
def test_a_foreign_host_or_origin_is_refused_on_every_route(client, field, headers):
    for method, path in (("POST", "/v1/which"), ("OPTIONS", "/v1/which"), ("GET", "/openapi.json"), ("POST", "/edit")):
        reply = client.request(method, path, json=BODY, headers=with_port(client, headers))
        assert (reply.status_code, reply.json()["detail"][0]["field"]) == (403, field)


def test_no_reply_may_be_stored_or_sniffed(client):
    replies = [
        client.post("/v1/which", json=BODY),
        client.post("/v1/which", json={}),
        client.get("/nowhere"),
        client.get("/nowhere", headers={"Origin": "null"}),
    ]
    assert [reply.status_code for reply in replies] == [200, 422, 404, 403]
    for reply in replies:
        found = [reply.headers[name] for name in ("cache-control", "x-content-type-options", "referrer-policy")]
        assert found == ["no-store", "nosniff", "no-referrer"]


def test_a_declared_length_is_refused_before_any_of_the_body(client):
    with begun(client, {"Content-Length": REQUEST_BYTES.most + 1}) as connection:
        reply = connection.getresponse()
        assert (reply.status, json.load(reply)) == (413, TOO_LARGE)


def test_chunks_are_refused_before_their_end(client):
    with begun(client, {"Transfer-Encoding": "chunked"}) as connection:
        for count in (REQUEST_BYTES.most, 1):
            connection.send(b"%x\r\n%s\r\n" % (count, b" " * count))
        reply = connection.getresponse()
        assert (reply.status, json.load(reply)) == (413, TOO_LARGE)


def test_a_client_that_sends_everything_first_still_reads_the_refusal(client):
    count = REQUEST_BYTES.most + 1
    with begun(client, {"Content-Length": count, "Connection": "close"}) as connection:
        connection.send(b" " * count)
        assert connection.getresponse().status == 413


def test_a_body_at_the_limit_arrives_whole(client):
    half = b" " * (REQUEST_BYTES.most // 2)
    assert client.post("/size", content=half * 2).json() == REQUEST_BYTES.most
    assert client.post("/size", content=iter([half, half])).json() == REQUEST_BYTES.most


def test_a_further_router_refuses_in_the_same_shape_and_is_not_described(client):
    assert client.post("/edit", json={}).json() == {
        "detail": [{"entry": None, "field": "hull", "cause": "is required"}]
    }
    assert "/edit" not in client.get("/openapi.json").json()["paths"]


def test_no_telemetry_is_made_whatever_the_process_has_set_up(book, monkeypatch):
    trace, asked = pytest.importorskip("opentelemetry.trace"), []

    class Provider(trace.TracerProvider):
        def get_tracer(self, *arguments, **named):
            asked.append(arguments)
            return trace.NoOpTracer()

    monkeypatch.setattr(trace, "get_tracer_provider", Provider)
    with served(create_app(book)) as client:
        assert client.post("/v1/which", json=BODY).status_code == 200
    assert asked == []


def test_it_listens_on_the_loopback_address_and_takes_another_port_only_unasked(monkeypatch):
    with server.listen(0) as taken:
        host, port = taken.getsockname()
        assert host == "127.0.0.1"
        monkeypatch.setattr(server, "DEFAULT_PORT", port)
        with server.listen(None) as other:
            assert other.getsockname()[1] != port
        with pytest.raises(hullrules.InputError, match=f"--port: {port} is in use"):
            server.listen(port)
    with server.listen(None) as again:
        assert again.getsockname() == (host, port)


@pytest.mark.parametrize("port", [-1, 65536])
def test_a_number_that_is_no_port_is_refused(port):
    with pytest.raises(hullrules.InputError, match="is no port"):
        server.listen(port)


def test_a_small_reply_is_not_held_back():
    with server.listen(0) as sock, socket.create_connection(sock.getsockname()), sock.accept()[0] as accepted:
        assert accepted.getsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY)


SERVING = """
import signal, time
import hullrules
from hullrules.web.app import create_app
from hullrules.web.server import listen, run

signal.signal(signal.SIGINT, signal.default_int_handler)
hullrules.which = lambda *_, **__: print("working", flush=True) or time.sleep(600)
sock = listen(0)
run(create_app(hullrules.load_rules()), sock, lambda: print(sock.getsockname()[1], flush=True))
print("ended")
"""


@pytest.mark.skipif(sys.platform == "win32", reason="Ctrl-C cannot be sent to one process there")
def test_ctrl_c_ends_it_in_the_middle_of_an_answer_and_nothing_is_logged():
    command = [sys.executable, "-c", SERVING]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as process:
        try:
            with closing(http.client.HTTPConnection("127.0.0.1", int(process.stdout.readline()))) as connection:
                connection.request("GET", "/nowhere?key=secret")
                connection.getresponse().read()
                connection.request("POST", "/v1/which", json.dumps(BODY))
                assert process.stdout.readline() == "working\n"
                process.send_signal(signal.SIGINT)
                assert process.communicate(timeout=30) == ("ended\n", "")
        finally:
            process.kill()
    assert process.returncode == 0


def test_the_other_commands_load_nothing_of_the_server():
    script = (
        "import sys, hullrules.cli; print({'fastapi', 'starlette', 'uvicorn', 'hullrules.web.app'} & {*sys.modules})"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "set()\n"
