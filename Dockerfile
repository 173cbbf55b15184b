FROM node:22-bookworm AS build
WORKDIR /source
COPY . .
RUN npm pack --pack-destination /tmp
# Installed here, where there is a compiler in case SQLite has no prebuilt binary.
RUN npm install --global --prefix /opt/atm-console /tmp/atm-console-*.tgz

FROM node:22-bookworm-slim
COPY --from=build /opt/atm-console /opt/atm-console
RUN install --directory --owner node --group node --mode 700 /data
ENV PATH=/opt/atm-console/bin:$PATH \
    ATM_CONSOLE_HOST=0.0.0.0 \
    ATM_CONSOLE_DATA_DIR=/data
USER node
VOLUME /data
EXPOSE 8053 1162/udp
HEALTHCHECK --start-period=60s CMD ["atm-console", "health"]
ENTRYPOINT ["atm-console"]
CMD ["serve"]
