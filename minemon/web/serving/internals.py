"""All that is used of Streamlit's private parts. pyproject.toml bounds its version for them.

It has no public way to set options for a server that it does not start itself, to tell which
page an upload belongs to, or to free an uploaded file before that page is closed.
"""

from typing import Any

from streamlit.runtime.scriptrunner import get_script_run_ctx
from streamlit.web.bootstrap import load_config_options


def set_options(options: dict[str, Any]) -> None:
    """Set Streamlit's options, over any that a config.toml on the machine gives."""
    load_config_options(options)


def page_id() -> str:
    """Return the name under which the running page's files are uploaded."""
    page = get_script_run_ctx()
    return page.session_id if page else ""


def free_uploads() -> None:
    """Drop the running page's uploaded files from the server's memory."""
    if page := get_script_run_ctx():
        page.uploaded_file_mgr.remove_session_files(page.session_id)
