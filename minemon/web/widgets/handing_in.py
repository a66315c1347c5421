"""The form by which a crew hands in a survey."""

from minemon.model.wording import listed
from minemon.web.serving.access import Visitor
from minemon.web.serving.served import served
from minemon.web.serving.uploads import Sender, is_left_out, receive
from minemon.web.widgets.context import current_store
from minemon.web.widgets.fields import Day, Files
from minemon.web.widgets.forms import Answers, Done, Form
from minemon.web.widgets.text import hint

MOST_NAMED = 5


def upload_form(lines: list[str], visitor: Visitor) -> None:
    """Show the form that hands in files, or a folder."""
    with Form("upload", visitor).shown() as form:
        form.ask_line(lines)
        files = Files(f"Files, of up to {served().access.max_upload_mb} MB each")
        form.ask("files", files, accept_multiple_files=True)
        form.ask("folder", Files("Or a whole folder"), accept_multiple_files="directory")
        form.ask("day", Day("Survey date, if the files are the shots of one survey"))
        hint("Without a date, each file or folder is a delivery of its own.")
        if not visitor.may_decide:
            hint("What would replace data that is in use waits for an engineer.")
        form.ask_name(visitor.name)
        form.submit("Send to the inbox", _upload, adds=True)


def _upload(answers: Answers) -> Done:
    line = answers.line
    files = [(file.name, file) for file in (*(answers["files"] or ()), *(answers["folder"] or ()))]
    sender = Sender(answers.by or answers.visitor.name or "", answers.visitor.may_decide)
    entries = receive(current_store(), sender, line, files, answers["day"])
    ignored = [name for name, _ in files if is_left_out(name)]
    left_out = f" Left out as hidden or temporary: {_first_of(ignored)}." if ignored else ""
    return Done(f"Now in the inbox of {line}: {_first_of(entries)}.{left_out}")


def _first_of(names: list[str]) -> str:
    more = len(names) - MOST_NAMED
    return listed([*names[:MOST_NAMED], *[f"{more} more"] * (more > 0)])
