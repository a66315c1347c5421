"""The common services as a few plain questions each, and the Apprise URL that the answers make."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from urllib.parse import parse_qsl, quote, unquote, urlencode, urlsplit

from minemon.errors import SettingsError
from minemon.settings.secrets import VARIABLE, LiteralSecret

Answers = Mapping[str, str]

LONGEST_URL = 4000
# Options with which one plugin or another opens a file on this machine.
_FILE_OPTION = re.compile(r"(?:^|[?&;])([^=?&;]*(?:file|template|pgp|cert|path)[^=?&;]*)=([^&;]*)")
_ENCRYPTIONS = {"STARTTLS (port 587)": "starttls", "TLS (port 465)": "ssl", "None": "insecure"}


@dataclass(frozen=True)
class Question:
    """One field of a service's form."""

    key: str
    label: str
    example: str = ""
    secret: bool = False
    optional: bool = False
    choices: tuple[str, ...] = ()


@dataclass(frozen=True)
class Service:
    """A way of reaching people."""

    advice: str
    questions: tuple[Question, ...]
    url: Callable[[Answers], str]


def url_for(service: Service, answers: Answers) -> str:
    """Return the URL for a service's answers, or say what is wrong without repeating a secret."""
    from minemon.alerts.senders.addresses import addresses_in  # Apprise is slow to load

    given = {q.key: answers.get(q.key) or "" for q in service.questions}
    given = {key: text if key == "password" else text.strip() for key, text in given.items()}
    for question in service.questions:
        if not (given[question.key] or question.optional):
            raise SettingsError(f"Fill in: {question.label}.")
    url = service.url(given)
    _check_confined(url)
    for address in addresses_in(LiteralSecret(url)):
        if address.problem:
            raise SettingsError(f"This cannot work. For {address.label}: {address.problem}")
    return url


def _check_confined(url: str) -> None:
    """Whoever may use the browser need not have an account on this machine."""
    if len(url) > LONGEST_URL:
        raise SettingsError(f"A recipient's address may have at most {LONGEST_URL} characters.")
    if VARIABLE.search(url):
        raise SettingsError(
            "A URL typed here cannot use ${NAME} from minemon's environment. Type the value "
            "itself, which is stored separately, or write the recipient into minemon.toml."
        )
    for name, value in _FILE_OPTION.findall(unquote(unquote(url)).lower()):
        if re.search(r"[/\\~$%.]", value):
            raise SettingsError(
                f"A URL typed here cannot name a file on minemon's computer, as {name} does. "
                "Leave that out, or write the recipient into minemon.toml."
            )


def _part(text: str) -> str:
    return quote(text, safe="")


def _path(listed: str) -> str:
    return "/".join(_part(item.strip()) for item in re.split("[,;]", listed) if item.strip())


def _mail(answers: Answers) -> str:
    server, mode = answers["server"], _ENCRYPTIONS[answers["encryption"]]
    if not re.fullmatch(r"([\w.-]+|\[[\da-fA-F:]+\])(:\d{1,5})?", server):
        raise SettingsError("Write the mail server as mail.example.org, or mail.example.org:2525.")
    if bool(answers["user"]) != bool(answers["password"]):
        raise SettingsError("Give both the user and the password, or neither.")
    account = f"{_part(answers['user'])}:{_part(answers['password'])}@" if answers["user"] else ""
    # Without `smtp`, Apprise would swap the server for that of a provider that it knows.
    host = re.sub(r":\d+$", "", server)
    options = {"from": answers["from"], "to": answers["to"], "mode": mode, "smtp": host}
    scheme = "mailto" if mode == "insecure" else "mailtos"
    return f"{scheme}://{account}{server}?{urlencode(options, quote_via=quote)}"


def _web_address(answers: Answers) -> str:
    if not re.match(r"https?://[^/?#\s]+\S*$", answers["url"]):
        raise SettingsError("Paste the whole address, starting with https://.")
    return answers["url"]


def _webhook(answers: Answers) -> str:
    parts = urlsplit(_web_address(answers))
    # Apprise takes a query's names for its own options, unless they start with a minus.
    query = urlencode([(f"-{k}", v) for k, v in parse_qsl(parts.query, True)], quote_via=quote)
    scheme = "jsons" if parts.scheme == "https" else "json"
    return f"{scheme}://{parts.netloc}{parts.path}" + (f"?{query}" if query else "")


def _pasted(advice: str) -> Service:
    """Apprise knows the chat services' own webhook addresses."""
    return Service(advice, (Question("url", "Webhook address", secret=True),), _web_address)


def _sms(gateway: str, advice: str, account: str, token: str) -> Service:
    """`account` and `token` are the gateway's own words for the two halves of its credentials."""
    questions = (
        Question("account", account),
        Question("token", token, secret=True),
        Question("from", f"{gateway} phone number", "+15550001111"),
        Question("to", "Phone numbers", "+15551234567, +15557654321"),
    )

    def url(answers: Answers) -> str:
        credentials = f"{_part(answers['account'])}:{_part(answers['token'])}"
        sender = re.sub(r"\D", "", answers["from"])
        return f"{gateway.lower()}://{credentials}@{sender}/{_path(answers['to'])}"

    return Service(advice, questions, url)


SERVICES = {
    "Mail": Service(
        "Your IT department knows the mail server and an account to send from.",
        (
            Question("to", "Send to", "safety@example.org, shift@example.org"),
            Question("from", "Send from", "minemon@example.org"),
            Question("server", "Mail server", "mail.example.org"),
            Question("encryption", "Encryption", choices=tuple(_ENCRYPTIONS)),
            Question("user", "User", optional=True),
            Question("password", "Password", secret=True, optional=True),
        ),
        _mail,
    ),
    "Telegram": Service(
        "Make a bot with @BotFather, and add it to the chat.",
        (Question("token", "Bot token", secret=True), Question("to", "Chat IDs", "-1001234567890")),
        lambda a: f"tgram://{quote(a['token'], safe=':')}/{_path(a['to'])}",
    ),
    "Microsoft Teams": _pasted("Add a Workflows webhook to the channel, and paste its address."),
    "Slack": _pasted("Add an incoming webhook to the channel, and paste its address."),
    "Discord": _pasted("Add a webhook to the channel, and paste its address."),
    "Google Chat": _pasted("Add a webhook to the space, and paste its address."),
    "SMS by Twilio": _sms(
        "Twilio",
        "Twilio's console shows the account, its token and its phone number.",
        "Account SID",
        "Auth token",
    ),
    "SMS by Vonage": _sms(
        "Vonage",
        "Vonage's dashboard shows the key, its secret and your number.",
        "API key",
        "API secret",
    ),
    "Webhook": Service(
        "Each message is posted to this address as JSON, with a title and a message.",
        (Question("url", "Webhook address", "https://hooks.example.org/mine", secret=True),),
        _webhook,
    ),
    "Any Apprise URL": Service(
        "Apprise's manual gives the URL for each of over a hundred services.",
        (Question("url", "Apprise URL", "ntfys://ntfy.example.org/mine", secret=True),),
        lambda answers: answers["url"],
    ),
}
