# One image for every role: `serve`, `api` and `worker`. See docs/deployment.md.

FROM python:3.11-slim-bookworm AS base
# Kernels built for `generic` load on any processor of the architecture. Built for this machine,
# they would be compiled again at every start on any other.
ENV NUMBA_CPU_NAME=generic \
    NUMBA_CACHE_DIR=/opt/hearthcalc/kernels \
    OMP_NUM_THREADS=1 \
    OPENBLAS_NUM_THREADS=1 \
    MKL_NUM_THREADS=1 \
    NUMBA_NUM_THREADS=1 \
    PYTHONUNBUFFERED=1

FROM base AS build
WORKDIR /src
COPY requirements/runtime.txt ./
RUN python3 -m venv --without-pip /opt/hearthcalc \
    && pip --python /opt/hearthcalc install --no-cache-dir --no-deps --only-binary :all: \
        --requirement runtime.txt
COPY . .
RUN pip wheel --no-cache-dir --no-deps --wheel-dir dist . \
    && pip --python /opt/hearthcalc install --no-cache-dir --no-deps dist/*.whl \
    && pip --python /opt/hearthcalc check \
    && /opt/hearthcalc/bin/hearthcalc compile

FROM base
# The same path as in the build: it is part of the key under which kernels are kept.
COPY --from=build /opt/hearthcalc /opt/hearthcalc
RUN install -d -o 10001 -g 10001 /data
# On a read-only root, /tmp is the one folder that must be writable.
ENV PATH=/opt/hearthcalc/bin:$PATH \
    HOME=/tmp
# A number, so that Kubernetes can tell that it is not root.
USER 10001:10001
EXPOSE 8000
ENTRYPOINT ["hearthcalc"]
CMD ["serve", "--host", "0.0.0.0", "--port", "8000", "--data-dir", "/data"]
