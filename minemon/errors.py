"""The faults that a person can fix. Each is shown as a sentence, never as a traceback."""


class MinemonError(Exception):
    """A fault whose message says what to do about it."""

    exit_status = 2


class SettingsError(MinemonError):
    """The call or the settings are wrong."""


class SiteBusyError(MinemonError):
    """Another process is writing to the site."""


class InputError(MinemonError):
    """A file cannot be used. Never raised for a fault of the disk, the share or the database."""

    exit_status = 1

    def __init__(self, source: str, cause: str, remedy: str) -> None:
        super().__init__(source, cause, remedy)
        self.source, self.cause, self.remedy = source, cause, remedy

    def __str__(self) -> str:
        return f"{self.source}: {self.cause.rstrip('.')}. {self.remedy.rstrip('.')}."


class DataError(MinemonError):
    """Readable data that a method cannot use. The caller knows which file it came from."""

    exit_status = 1

    def __init__(self, cause: str, remedy: str) -> None:
        super().__init__(cause, remedy)
        self.cause, self.remedy = cause, remedy

    def __str__(self) -> str:
        return f"{self.cause.rstrip('.')}. {self.remedy.rstrip('.')}."

    def of(self, source: str) -> InputError:
        """Return the same fault, with the file named."""
        return InputError(source, self.cause, self.remedy)
