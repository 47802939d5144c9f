"""pygls's JSON-RPC protocol, with fixes. tests/lsp/test_protocol.py has a test for each point.

- Every request gets an answer, even one that cannot be parsed or has bad params.
- Values are not coerced, an unknown enum value is let through, and only the outermost object is
  taken for a message.
- Capabilities stay plain JSON, so a malformed one cannot refuse `initialize`.
- The life cycle follows the specification.
- Input has a thread of its own, so no work can keep it from being read.

pygls's `LanguageServer` is not used: its document store splits lines and maps positions wrongly,
reads closed documents from the disk, and its built-in handlers leak on every notification.
"""

import asyncio
import enum
import json
import logging
import threading
import time
from collections.abc import Callable
from typing import Any, BinaryIO

import cattrs
from lsprotocol import converters, types
from pygls import exceptions
from pygls.protocol import JsonRPCProtocol, JsonRPCResponseMessage
from pygls.server import JsonRPCServer

_log = logging.getLogger(__name__)

REFUSED = object()  # The result of a request of ours that the client answered with an error.
_READ_AT_START = ("processId", "rootUri", "rootPath", "workspaceFolders", "initializationOptions")


class Json(str):
    """A value that is already serialised, and is sent as it is."""


def as_json(value: object) -> Json:
    """For a value that is sent once. cattrs would first make code for every type it might hold."""

    def members(instance: Any) -> dict[str, object]:
        named = ((field.name, getattr(instance, field.name)) for field in instance.__attrs_attrs__)
        return {_camel_case(name): member for name, member in named if member is not None}

    return Json(json.dumps(value, default=members))


def _camel_case(name: str) -> str:
    first, *others = name.split("_")
    return first + "".join(map(str.capitalize, others))


class Protocol(JsonRPCProtocol):
    """Answers every request once, and refuses what the life cycle does not allow."""

    heard_at = 0.0
    capabilities: object = None  # As the client wrote them.

    def __init__(self, server: JsonRPCServer, converter: cattrs.Converter) -> None:
        super().__init__(server, converter)
        assert isinstance(server, Connection)
        self._connection = server
        self._structure_params = converter.structure

    def get_message_type(self, method: str) -> type[Any] | None:
        return types.METHOD_TO_TYPES.get(method, (None,))[0]

    def get_result_type(self, method: str) -> type[Any] | None:
        return types.METHOD_TO_TYPES.get(method, (None, None))[1]

    def notify_in_json(self, method: str, params: Json) -> None:
        self._send_json(f'"method":"{method}","params":{params}')

    def _send_response(
        self, msg_id: int | str, result: Any = None, error: types.ResponseError | None = None
    ) -> None:
        """The one private method that is overridden: pygls has no public way to send ready JSON."""
        if isinstance(result, Json) and error is None:
            self._send_json(f'"id":{json.dumps(msg_id)},"result":{result}')
        else:
            super()._send_response(msg_id, result, error)

    def _send_json(self, members: str) -> None:
        body = f'{{"jsonrpc":"{self.VERSION}",{members}}}'.encode()
        self._connection.write(b"Content-Length: %d\r\n\r\n%b" % (len(body), body))

    def receive(self, body: bytes) -> None:
        self.heard_at = time.monotonic()
        try:
            data = json.loads(body)
        except (ValueError, RecursionError) as cause:
            self._refuse(None, exceptions.JsonRpcParseError.of(cause))
            return
        if not isinstance(data, dict) or not isinstance(data.get("id"), int | str | None):
            self._refuse(None, exceptions.JsonRpcInvalidRequest())
        elif "method" not in data and ("result" in data or "error" in data):
            self._receive_response(data)
        else:
            try:
                self._receive_call(data)
            except exceptions.JsonRpcException as error:
                if "id" in data:
                    self._refuse(data["id"], error)
                elif isinstance(error, exceptions.JsonRpcInvalidParams):
                    self._connection.report_server_error(error, exceptions.FeatureNotificationError)

    def _receive_response(self, data: dict[str, Any]) -> None:
        # Our requests need no typed results.
        result = data.get("result") if data.get("error") is None else REFUSED
        self.handle_message(JsonRPCResponseMessage(data.get("id", ""), self.VERSION, result))

    def _receive_call(self, data: dict[str, Any]) -> None:
        server = self._connection
        method = data.get("method")
        if not isinstance(method, str) or data.get("jsonrpc") != self.VERSION:
            raise exceptions.JsonRpcInvalidRequest
        if method == types.EXIT:
            server.stop()
            return
        if server.shut_down:
            raise exceptions.JsonRpcInvalidRequest("The server is shut down")
        if method == types.INITIALIZE and server.initialized:
            raise exceptions.JsonRpcInvalidRequest("The server is initialized already")
        if method != types.INITIALIZE and not server.initialized:
            raise exceptions.JsonRpcServerNotInitialized
        if method not in self.fm.builtin_features and method != types.CANCEL_REQUEST:
            raise exceptions.JsonRpcMethodNotFound.of(method)

        message = self._structure(method, data)
        if hasattr(message, "id") != ("id" in data):
            raise exceptions.JsonRpcInvalidRequest(f"{method} is not a request")
        server.initialized = True
        server.shut_down = method == types.SHUTDOWN
        self.handle_message(message)

    def _structure(self, method: str, data: dict[str, Any]) -> Any:
        params = data.get("params")
        if method == types.SHUTDOWN:
            data.pop("params", None)
        elif method == types.INITIALIZE and isinstance(params, dict):
            self.capabilities = params.get("capabilities")
            data["params"] = {key: params.get(key) for key in _READ_AT_START} | {"capabilities": {}}
            folders = params.get("workspaceFolders")
            data["params"]["workspaceFolders"] = [
                {"uri": folder["uri"], "name": ""}
                for folder in (folders if isinstance(folders, list) else ())
                if isinstance(folder, dict) and "uri" in folder
            ]
        elif method == types.INITIALIZED:
            data["params"] = {}
        elif isinstance(params, dict) and isinstance(params.get("context"), dict):
            # These come from every server on the line, in any shape, and we never read them.
            params["context"]["diagnostics"] = []
        try:
            return self._structure_params(data, types.METHOD_TO_TYPES[method][0])
        except Exception as cause:
            reasons = "; ".join(cattrs.transform_error(cause))
            raise exceptions.JsonRpcInvalidParams(f"Invalid {method}: {reasons}") from cause

    def _refuse(self, request_id: int | str | None, error: exceptions.JsonRpcException) -> None:
        details = {"code": error.code, "message": error.message}
        self._send_json(f'"id":{json.dumps(request_id)},"error":{json.dumps(details)}')


def _converter() -> cattrs.Converter:
    def exactly(value: object, kind: type) -> object:
        if not isinstance(value, kind):
            raise TypeError(f"{value!r} is no {kind.__name__}")
        return value

    def member_or_value(value: object, kind: type[enum.Enum]) -> object:
        return next((member for member in kind if member.value == value), value)

    converter: cattrs.Converter = converters.get_converter()
    converter.register_structure_hook(str, exactly)
    for kind in vars(types).values():
        if isinstance(kind, enum.EnumType):
            converter.register_structure_hook(kind, member_or_value)
    return converter


class Connection(JsonRPCServer):
    """One editor, over a pair of streams."""

    protocol: Protocol

    def __init__(self, reader: BinaryIO, writer: BinaryIO) -> None:
        super().__init__(Protocol, _converter)
        self.initialized = self.shut_down = False
        self._reader = reader
        self._writer = writer
        self._stopped = asyncio.Event()
        self.protocol.set_writer(self)

    def handle(self, method: str, handler: Callable[[Any], object]) -> None:
        """A notification's handler must not be async: pygls would keep its future for ever."""
        self.protocol.fm.add_builtin_feature(method, handler)

    async def run(self) -> int:
        """Serve until `exit`, the end of the input, or `stop`. Return the exit status."""
        threading.Thread(target=self._read, args=[asyncio.get_running_loop()], daemon=True).start()
        await self._stopped.wait()
        return 0 if self.shut_down else 1

    def stop(self) -> None:
        self._stopped.set()

    def show(self, message: str, kind: types.MessageType = types.MessageType.Error) -> None:
        params = types.ShowMessageParams(type=kind, message=f"wordmend: {message}")
        self.protocol.notify(types.WINDOW_SHOW_MESSAGE, params)

    def report_server_error(self, error: Exception, source: object) -> None:
        _log.error("%s", error)
        if source is not exceptions.FeatureRequestError:  # That one is in the request's answer.
            self.show(str(error))

    def write(self, data: bytes) -> None:
        try:
            self._writer.write(data)
            self._writer.flush()
        except OSError:
            self.stop()

    def close(self) -> None:
        self.stop()

    def _read(self, loop: asyncio.AbstractEventLoop) -> None:
        length = None
        try:
            while header := self._reader.readline():
                name, _, value = header.strip().partition(b":")
                if name.lower().endswith(b"content-length") and value.strip().isdigit():
                    length = int(value)
                elif not name and length is not None:
                    loop.call_soon_threadsafe(self.protocol.receive, self._reader.read(length))
                    length = None
        except (OSError, MemoryError, OverflowError, RuntimeError):
            _log.debug("Input ended", exc_info=True)
        if not loop.is_closed():
            loop.call_soon_threadsafe(self.stop)
