# From the repository's root:  docker build -f deploy/Dockerfile -t minemon .

FROM python:3.11-slim-bookworm AS build
WORKDIR /source
RUN pip install --no-cache-dir uv==0.13.15 && python -m venv /opt/minemon
# The libraries come first and from the lock file, so that a change of code does not redo them.
COPY pyproject.toml uv.lock README.md ./
RUN uv export --quiet --frozen --no-dev --extra postgres --no-emit-project -o requirements.txt \
    && /opt/minemon/bin/pip install --no-cache-dir --require-hashes -r requirements.txt
COPY alembic alembic
COPY dashboard dashboard
COPY minemon minemon
RUN /opt/minemon/bin/pip install --no-cache-dir --no-deps .

FROM python:3.11-slim-bookworm
RUN useradd --uid 10001 --user-group --no-create-home --home-dir /var/cache/minemon minemon \
    && install -d -o minemon -g minemon /site /var/cache/minemon
COPY --from=build /opt/minemon /opt/minemon
ENV PATH=/opt/minemon/bin:$PATH \
    NUMBA_CACHE_DIR=/var/cache/minemon/numba \
    PYTHONUNBUFFERED=1
USER 10001:10001
VOLUME ["/site", "/var/cache/minemon"]
EXPOSE 8501
HEALTHCHECK --interval=60s --timeout=30s --start-period=60s \
    CMD ["minemon", "status", "/site", "--check"]
ENTRYPOINT ["minemon"]
CMD ["run", "/site"]
